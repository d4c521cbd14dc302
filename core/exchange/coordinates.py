"""Reads coordinates as people type them, and refuses any that could be read in two ways."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..errors import AddressingError
from ..language import tr
from ..model.civic_numbers import plain_digits

_PLAIN = re.compile(r"[-+]?[0-9]{1,12}(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?")
_FIGURE = r"([0-9]{1,3}(?:\.[0-9]+)?)"
_ANGLE = re.compile(rf"{_FIGURE}(?:[°D:\s-]+{_FIGURE}(?:['M:\s-]+{_FIGURE})?)?[°'\"\s]*")
_HEMISPHERES = re.compile(r"([NSEWO]?)\s*([-+]?)\s*([0-9].*?)\s*([NSEWO]?)", re.DOTALL)
_NMEA = re.compile(r"([0-9]{2,3})([0-9]{2}\.[0-9]+)")
_MARKS = str.maketrans("º˚′’‘´`″”“−–,", "°°'''''\"\"\"--.")
_WORDS = {"NORTH": "N", "SOUTH": "S", "EAST": "E", "WEST": "W", "DEG": "°"}
_AMBIGUOUS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_NEGATIVE = re.compile(r"\(([0-9.,]+)\)|([0-9.,]+)-")
_LONGEST = 60


def read_degrees(text: str, is_latitude: bool) -> float:
    """
    >>> read_degrees("44,5", True), read_degrees("69°29.4' W", False), read_degrees("-0 30", True)
    (44.5, -69.49, -0.5)
    """
    plain, hemispheres = _signed(text), "NS" if is_latitude else "EW"
    degrees = float(plain) if _PLAIN.fullmatch(plain) else _angle(plain, hemispheres)
    if degrees is None or abs(degrees) > (90 if is_latitude else 180):
        message = (
            tr("“{text}” is not a latitude.") if is_latitude else tr("“{text}” is not a longitude.")
        )
        raise AddressingError(message.format(text=text))
    return round(degrees, 10)


def split_pair(text: str) -> tuple[str, str]:
    """Splits a cell into two coordinates. If they cannot be told apart, the second is "".

    >>> split_pair("44.5,-69.5"), split_pair("44°30'N 69°30'W")
    (('44.5', '-69.5'), ("44°30'N", "69°30'W"))
    """
    text = text.strip("()[] ")
    for divider in (";", r",\s", r"(?<=.[NS])\s", r"\s(?=[EW]\s?[0-9])", r"\s+", ","):
        if len(parts := re.split(divider, text)) == 2 and (divider != "," or "." in text):
            return parts[0].strip(), parts[1].strip()
    return text, ""


def decimal_mark(texts: Iterable[str]) -> str:
    """Returns the decimal mark that these lengths agree on, or "" if they do not show it.

    >>> decimal_mark(["460,250", "4,927,500"]), decimal_mark(["460,250", "4927500,5"])
    ('.', ',')
    """
    marks = {_mark_of(text) for text in texts} - {""}
    return marks.pop() if len(marks) == 1 else ""


def read_length(text: str, mark: str = "") -> float:
    """Reads an easting or a northing. `mark` is the decimal mark, for one such as 460,250."""
    plain = re.sub(r"[\s'’]", "", _signed(text))
    mark = _mark_of(plain) or mark
    if not mark and _AMBIGUOUS.fullmatch(plain):
        message = tr("“{text}” may have a decimal mark or a thousands separator.")
        raise AddressingError(message.format(text=text))
    whole, _, part = plain.partition(mark or ".")
    if re.fullmatch(r"[-+]?[0-9]{1,3}(?:[.,][0-9]{3})+", whole):
        whole = re.sub("[.,]", "", whole)
    if not _PLAIN.fullmatch(plain := f"{whole}.{part}" if part else whole):
        raise AddressingError(tr("“{text}” is not a coordinate.").format(text=text))
    return float(plain)


def _signed(text: str) -> str:
    """Returns the text with plain digits, and a leading minus in place of (69.5) or 69.5-."""
    plain = plain_digits(text).replace("−", "-")
    negative = _NEGATIVE.fullmatch(plain)
    return f"-{negative[1] or negative[2]}" if negative else plain


def _mark_of(text: str) -> str:
    marks = re.findall("[.,]", text)
    if not marks or _AMBIGUOUS.fullmatch(text):
        return ""
    return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")


def _angle(text: str, hemispheres: str) -> float | None:
    if len(text) > _LONGEST:
        return None
    plain = text.translate(_MARKS).upper().lstrip("'")
    plain = re.sub("|".join(_WORDS), lambda word: _WORDS[word[0]], plain)
    # In 44d30m15s the last letter is the seconds, and not the south.
    plain = re.sub(r"(M\s*[0-9.]+)S", r"\1", plain)
    if not (outer := _HEMISPHERES.fullmatch(plain)):
        return None
    before, sign, figures, after = outer.groups()
    letter = (before + after).replace("O", "W")  # ouest, oeste
    is_negative = letter in ("S", "W")
    if letter not in ("", *hemispheres) or (letter and sign and (sign == "-") != is_negative):
        return None
    inner = (letter and _NMEA.fullmatch(figures)) or _ANGLE.fullmatch(figures)
    parts = [part for part in inner.groups() if part] if inner else []
    if not parts or any("." in part for part in parts[:-1]):
        return None
    if any(float(part) >= 60 for part in parts[1:]):
        return None
    size = sum(float(part) / 60**place for place, part in enumerate(parts))
    return -size if is_negative or sign == "-" else size
