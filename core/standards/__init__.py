"""Each jurisdiction as a data file, their loader, and how each spells a road name."""
