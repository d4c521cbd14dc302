"""Work away from the desk: in the truck, and on a phone."""
