"""The versions of Python and of its libraries that the plugin needs.

This module and what it imports must run on Python 3.9, which some of QGIS's installers include.
"""

from __future__ import annotations

import re
import sys
from importlib import import_module

from .language import tr

PYTHON = "3.10"
# Each one's name, the module to import and its oldest version.
LIBRARIES = (
    ("GDAL", "osgeo.gdal", "3.8"),
    ("shapely", "shapely", "2.0"),
    ("pyproj", "pyproj", "3.0"),
    ("numpy", "numpy", "1.21"),
    ("charset_normalizer", "charset_normalizer", "2.0"),
)


def unmet_requirements() -> str:
    """Returns a message that names all that is missing or too old, or "" if nothing is."""
    versions = [("Python", ".".join(map(str, sys.version_info[:3])), PYTHON)]
    versions += [(name, _version_of(module), oldest) for name, module, oldest in LIBRARIES]
    too_old = tr("It needs {name} {oldest} or later, and this QGIS has {found}.")
    missing = tr("It needs {name} {oldest} or later, which this QGIS does not have.")
    problems = [
        (too_old if installed else missing).format(name=name, oldest=oldest, found=installed)
        for name, installed, oldest in versions
        if _numbers(installed) < _numbers(oldest)
    ]
    if not problems:
        return ""
    remedy = tr("Install a newer QGIS, or add what is named to this one, and restart QGIS.")
    return " ".join([tr("The plugin cannot start."), *problems, remedy])


def _version_of(module: str) -> str:
    try:
        return import_module(module).__version__
    except (ImportError, OSError):  # shapely 1 raises OSError when it cannot load GEOS
        return ""


def _numbers(version: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d+", version)]
