"""Road names: their parts, spelling and likeness."""
