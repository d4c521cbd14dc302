"""The dock, map tools, dialogs and Processing algorithms."""
