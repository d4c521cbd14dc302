"""NENA's NG9-1-1 GIS data model: road centrelines and address points."""
