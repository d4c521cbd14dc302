"""Segments joined into roads: ground measure, snapping and side."""
