"""What saving is built from: new books, the journal and file locks."""
