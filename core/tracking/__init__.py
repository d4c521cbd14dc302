"""Finds what has changed in a layer since the plugin last saw it, and records it."""
