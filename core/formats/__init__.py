"""Reads and writes CSV, workbooks, GPX, dBase and GDAL datasets. It knows nothing of addresses."""
