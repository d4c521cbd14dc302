"""The open layers and their book: applies plans to them, saves them and follows their changes."""
