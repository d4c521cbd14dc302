"""An office's layers and its book as plain data, and how its sites relate to roads and each other."""
