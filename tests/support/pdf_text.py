"""Reads PDF files back, with poppler, which comes with QGIS's GDAL."""

import re
import subprocess


def pages_of(path, *options):
    """The text of each page."""
    done = subprocess.run(["pdftotext", *options, str(path), "-"], capture_output=True, check=True)
    return [re.sub(r"\s+", " ", page) for page in done.stdout.decode().split("\f")[:-1]]


def text_in(path, left, top, width, height):
    """On each page, the text in a box that is given in millimetres."""
    box = zip("xyWH", (round(side * 10) for side in (left, top, width, height)))
    options = [text for flag, dots in box for text in (f"-{flag}", str(dots))]
    return [page.strip() for page in pages_of(path, "-r", "254", *options)]
