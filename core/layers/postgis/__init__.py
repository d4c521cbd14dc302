"""An address book in PostGIS, shared by several editors."""
