"""Reads layers into the plain model."""
