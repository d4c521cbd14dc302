"""Files that come into the office and leave it."""
