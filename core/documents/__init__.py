"""What the office prints: letters, lists and maps, as plain data."""
