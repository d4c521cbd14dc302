"""Fills an empty template of any schema, by a saved mapping."""
