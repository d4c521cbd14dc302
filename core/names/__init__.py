"""Road and place names: their parts, and when two are the same or alike."""
