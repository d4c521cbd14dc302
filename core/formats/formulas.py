"""Keeps a spreadsheet program from running a value of the user's data as a formula.

Such a value is written with an apostrophe before it, which the plugin removes when it reads it.
"""

from __future__ import annotations

import re

# A value that already begins with apostrophes gets one more, so that it too reads back the same.
_IN_TEXT = re.compile(r"'*\s*(?:[=@]|[-+](?![0-9.,]*(?:[0-9][eE][-+]?[0-9]+)?\Z))")
# A workbook keeps text as text, except that GDAL writes this prefix as an OpenDocument formula.
_IN_ODS = re.compile(r"'*of:=")
_FORMULAS = {".csv": _IN_TEXT, ".tsv": _IN_TEXT, ".psv": _IN_TEXT, ".ods": _IN_ODS}


def needs_escaping(suffix: str) -> bool:
    return suffix in _FORMULAS


def escaped(value: object, suffix: str) -> object:
    """Returns the value as it must be written in a file with this suffix. Only text changes.

    >>> [escaped(value, ".csv") for value in ("=1+1", "-69.5", -12)], escaped("=1+1", ".xlsx")
    (["'=1+1", '-69.5', -12], '=1+1')
    """
    formula = _FORMULAS.get(suffix)
    return "'" + value if formula and isinstance(value, str) and formula.match(value) else value


def unescaped(text: str, suffix: str) -> str:
    """Returns the value that `escaped` was given.

    >>> unescaped("'=1+1", ".csv"), unescaped("'Tween Lakes Rd", ".csv")
    ('=1+1', "'Tween Lakes Rd")
    """
    formula = _FORMULAS.get(suffix)
    return text[1:] if text[:1] == "'" and formula and formula.match(text) else text
