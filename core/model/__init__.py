"""Segments, sites, zones and civic numbers as plain data, whatever a layer calls its fields."""
