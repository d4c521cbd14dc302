"""The addressing engine. Only `layers` imports QGIS, and nothing imports a widget."""
