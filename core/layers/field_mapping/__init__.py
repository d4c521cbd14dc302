"""Which field of a layer plays which role."""
