"""Plans that add or rename a road, with the addresses on it."""
