"""What every screen uses: the window, the open workspace, base dialogs and widgets."""
