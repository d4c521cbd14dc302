"""Tests a NENA submission as a state would, before it is written."""
