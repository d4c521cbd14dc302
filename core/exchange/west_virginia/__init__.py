"""The delivery of West Virginia's Statewide Addressing and Mapping System (2008)."""
