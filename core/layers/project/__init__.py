"""The project's settings, and the layers and data sources that they name."""
