"""Checks of road names: against the standard, and against each other."""
