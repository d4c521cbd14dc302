"""Numbering methods, origins, infill, ranges, and learning a scheme from addresses."""
