"""Field packages, GPS receivers and imported surveys, as QGIS reads and writes them."""
