"""Checks of address points: their numbers, their positions and the roads that they name."""
