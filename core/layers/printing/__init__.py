"""Writes documents, letters and maps as PDF, HTML or QGIS layouts."""
