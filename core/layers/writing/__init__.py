"""Turns edits into a layer's field values and geometries, and makes them one undo step."""
