"""Limits on a standard's numeric settings and on input files. See docs/reference/limits.md."""

from dataclasses import field
from typing import Any


def bounded(default: float, low: float, high: float) -> Any:
    """Declares a numeric setting, with the limits that the loader enforces."""
    return field(default=default, metadata={"within": (low, high)})


# Input files. A province's address list has about 500,000 rows of 30 columns, in 100 MB.
LARGEST_LIST = 200_000_000  # bytes; for a workbook, once it is unpacked
MOST_LIST_ROWS = 2_000_000
MOST_LIST_COLUMNS = 1000
MOST_LIST_CELLS = 60_000_000
MOST_PHOTOS = 200_000  # files in one folder and its subfolders
LARGEST_PHOTO = 100_000_000  # bytes
LARGEST_ATTACHMENT = 25_000_000  # bytes
MOST_SENT = 50_000  # addresses, segments or parcels in one field package
LONGEST_NAME = 10_000  # characters, of a road's name in a layer or a list
