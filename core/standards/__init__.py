"""Each jurisdiction as a data file, and their loader."""
