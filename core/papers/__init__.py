"""What the office prints: documents, letters, lists and maps, as plain data."""
