"""What saving is built from: new books, unsaved records, the journal and file locks."""
