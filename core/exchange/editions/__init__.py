"""Compares two editions of an address or road layer, and takes chosen differences over."""
