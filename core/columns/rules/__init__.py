"""Column rules: how each column of a layer follows from the rest, learned from its rows."""
