"""Reads a standard from its JSON file, and refuses anything that it does not understand."""

from __future__ import annotations

import dataclasses
import difflib
import json
import math
import typing
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal

from ..errors import AddressingError
from ..files import replacing
from ..formats.text_files import decode_text
from ..language import tr
from .standard import Standard

# Processing lists them in this order, so a new one goes at the end.
BUILT_IN = (
    "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia", "learned",
    "united-states", "canada",
)  # fmt: skip
FORMAT = 1
LARGEST_FILE = 5_000_000


@cache
def built_in(name: str) -> Standard:
    return from_data({"extends": name})


def built_in_for(country: str, state: str) -> str:
    """Returns the name of a state's or province's own standard, or else its country's, or "".

    >>> built_in_for("US", "Maine"), built_in_for("US", "Montana"), built_in_for("FR", "Ain")
    ('maine', 'united-states', '')
    """
    regions = (f"{country}/{state}", country)
    return next((name for r in regions for name in BUILT_IN if r in built_in(name).regions), "")


def read_file(path: str | Path) -> dict[str, Any]:
    """Returns the settings in a user's file. Raises if they are not a valid standard."""
    try:
        with open(path, "rb") as file:
            content = file.read(LARGEST_FILE + 1)
        if len(content) > LARGEST_FILE:
            raise AddressingError(tr("It is too large to be a standard."))
        data = json.loads(decode_text(Path(path).name, content))
        from_data(data)
    except json.JSONDecodeError as error:
        cause = tr("Line {0} is not valid JSON: {1}.").format(error.lineno, error.msg)
    except OSError as error:
        cause = error.strerror or str(error)
    except (AddressingError, ValueError, RecursionError) as error:
        cause = str(error)
    else:
        return data
    raise AddressingError(tr("Cannot read the standard {0}. {1}").format(path, cause))


def write_file(path: str | Path, data: Mapping[str, Any]) -> None:
    text = json.dumps({"format": FORMAT, **data}, indent=2, ensure_ascii=False) + "\n"
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")


def from_data(data: object) -> Standard:
    """Returns a standard from its settings, laid over the built-in one that `extends` names."""
    if not isinstance(data, Mapping):
        raise AddressingError(tr("A standard is a JSON object, in braces."))
    standard = _build(Standard, _resolve(data), "")
    rises = set(standard.numbering.rises)
    if len(rises & {"north", "south"}) != 1 or len(rises & {"east", "west"}) != 1:
        raise AddressingError(tr("numbering.rises needs north or south, and east or west."))
    return standard


def _resolve(data: Mapping[str, Any]) -> dict[str, Any]:
    settings = dict(data)
    version = settings.pop("format", FORMAT)
    if type(version) not in (int, float):
        raise _wrong("format", version, tr("a whole number"))
    if version != FORMAT:
        raise AddressingError(
            tr("It is in format {0}, and this version of the plugin reads format {1}.").format(
                version, FORMAT
            )
        )
    parent = settings.pop("extends", None)
    if parent is None:
        return settings
    if parent not in BUILT_IN:
        raise _wrong("extends", parent, ", ".join(BUILT_IN))
    base = _resolve(json.loads(Path(__file__).with_name(f"{parent}.json").read_bytes()))
    _require_unit(base, settings)
    if isinstance(numbering := settings.get("numbering"), Mapping) and "unit" in numbering:
        settings["numbering"] = {"learn_unit": False, **numbering}  # a unit that was chosen is kept
    if isinstance(names := settings.get("names"), Mapping) and "types" in names:
        settings["names"] = {"check_spelling": True, **names}  # an office's own list is binding
    return _merged(base, settings)


def _require_unit(base: dict[str, Any], settings: dict[str, Any]) -> None:
    """Raises if an inherited 50 feet would become 50 metres or, through a null, the default."""
    inherited, given = base.get("numbering", {}), settings.get("numbering")
    if not isinstance(given, Mapping):
        return
    if given.get("interval", 0) is None:
        raise _wrong("numbering.interval", None, tr("a number"))
    if "unit" in given and (given["unit"] or "m") != inherited.get("unit", "m"):
        for length in ("interval", "shoreline_interval"):
            if inherited.get(length) and length not in given:
                raise AddressingError(
                    tr("numbering.unit changes, so numbering.{0} must be given too.").format(length)
                )


def _merged(base: Mapping[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    """Lays `overrides` over `base`: objects merge, lists replace, and null removes an entry."""
    merged = dict(base)
    for given, value in overrides.items():
        # The words of a table are in capitals, but a user need not write them so.
        key = given.upper() if given.upper() in base else given
        if value is None and key in base:
            merged.pop(key, None)
        elif isinstance(value, Mapping) and isinstance(base.get(key), Mapping):
            merged[key] = _merged(base[key], value)
        else:
            merged[key] = value
    return merged


def _build(kind: Any, value: Any, where: str) -> Any:
    """Returns `value` as the annotated type `kind`. Raises if it does not fit."""
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if dataclasses.is_dataclass(kind):
        return _build_section(kind, value, where)
    if origin is Literal:
        if value not in arguments:
            raise _wrong(where, value, ", ".join(filter(None, arguments)))
        return value
    if origin is tuple:
        if not isinstance(value, list | tuple):
            raise _wrong(where, value, tr("a list"))
        return tuple(_build(arguments[0], item, where) for item in value)
    if origin in (dict, Mapping):
        if not isinstance(value, Mapping):
            raise _wrong(where, value, tr("an object, in braces"))
        return {
            _build(arguments[0], key, where): _build(arguments[1], item, f"{where}.{key}")
            for key, item in value.items()
        }
    if type(value) is kind or (kind is float and type(value) is int):
        return value
    wanted = {bool: tr("true or false"), int: tr("a whole number"), float: tr("a number")}
    raise _wrong(where, value, wanted.get(kind, tr("text, in quotes")))


def _build_section(kind: Any, value: Any, where: str) -> Any:
    if not isinstance(value, Mapping):
        raise _wrong(where, value, tr("an object, in braces"))
    hints = typing.get_type_hints(kind)
    fields = {field.name: field for field in dataclasses.fields(kind)}
    built = {}
    for key, item in value.items():
        path = f"{where}.{key}".lstrip(".")
        if key not in fields:
            close = difflib.get_close_matches(key, fields, 1)
            hint = " " + tr("Did you mean {0}?").format(close[0]) if close else ""
            raise AddressingError(tr("There is no setting called {0}.").format(path) + hint)
        built[key] = _build(hints[key], item, path)
        low, high = fields[key].metadata.get("within", (None, math.inf))
        if low is not None and not low <= item <= high:
            raise _wrong(path, item, tr("from {0} to {1}").format(low, high))
    return kind(**built)


def _wrong(where: str, value: object, wanted: str) -> AddressingError:
    shown = json.dumps(value, ensure_ascii=False)[:60]
    return AddressingError(tr("{0} is {1}, but must be: {2}.").format(where, shown, wanted))
