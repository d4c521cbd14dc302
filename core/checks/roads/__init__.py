"""Checks of road centrelines: how they meet, their ranges and their direction."""
