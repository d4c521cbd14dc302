"""Finds what someone types in the search box. `Searcher` is the entry point."""
