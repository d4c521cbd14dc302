"""Naming a road as a case: its owners, their names, the petition, the decision and the papers."""
