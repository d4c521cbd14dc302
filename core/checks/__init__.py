"""Checks, one module to a family. Every check gives Findings."""
