"""Plans that change a segment's line, ranges or sides. No address changes."""
