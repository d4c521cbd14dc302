"""Civic numbers as people store and type them."""

import re
from typing import NamedTuple

# Past this a value is a mistake (a telephone number, an id), and would overflow a field.
LARGEST_NUMBER = 999_999_999

_NUMBER = re.compile(r"([^\W\d_]{0,3})[ -]?([0-9]{1,9})(?![0-9])(?:\.0+$)?\s*(.*)", re.DOTALL)
_RUN = re.compile(r"(?:-|–|&|,|to)\s*([0-9]{1,9})(?![0-9/])", re.IGNORECASE)
_ADDRESS = re.compile(r"\s*([0-9]\S*(?: [0-9]/[0-9]| ?½)?)\s+([^,]+)")


class CivicNumber(NamedTuple):
    prefix: str
    number: int
    suffix: str
    last: int  # 206 in "204-206"; otherwise the number itself


def read_number(text: str) -> CivicNumber | None:
    """
    >>> read_number("12A"), read_number("535 1/2").suffix, read_number("204-06").last
    (CivicNumber(prefix='', number=12, suffix='A', last=12), '½', 206)
    >>> read_number("none") is None and read_number("-1") is None
    True
    """
    text = text.strip()
    match = None if text.startswith("-") else _NUMBER.fullmatch(text)
    if not match:
        return None
    prefix, digits, rest = match.groups()
    number = last = int(digits)
    if run := _RUN.match(rest):
        end = run.group(1)
        last = max(number, int(digits[: max(0, len(digits) - len(end))] + end))
    return CivicNumber(prefix, number, "½" if rest.lstrip("- ") == "1/2" else rest, last)


def split_address(text: str) -> tuple[str, str]:
    """
    >>> split_address("535 1/2 Pine Rd, Alder"), split_address("Pine Rd")
    (('535 1/2', 'Pine Rd'), ('', 'Pine Rd'))
    """
    match = _ADDRESS.match(text)
    if not match or re.fullmatch(r"[0-9]+(st|nd|rd|th)", match.group(1), re.IGNORECASE):
        return "", text.partition(",")[0].strip()
    return match.group(1), match.group(2).strip()
