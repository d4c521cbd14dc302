"""The address book's records: every stored type, the book that holds them, and its file."""
