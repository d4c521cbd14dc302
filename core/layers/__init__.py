"""Where the engine meets QGIS: fields, reading, applying plans, storage and styles."""
