"""Civic numbers as people store and type them."""

import re
import unicodedata
from typing import NamedTuple

from ..errors import AddressingError
from ..language import tr
from .features import number_label

# Past this a value is a mistake (a telephone number, an id), and would overflow a field.
LARGEST_NUMBER = 999_999_999
LONGEST_RUN = 100  # "204-206" holds both numbers; "12-3456" is something else

_NUMBER = re.compile(r"([^\W\d_]{0,3})[ -]?([0-9]{1,9})(?![0-9])(?:\.0+$)?\s*(.*)", re.DOTALL)
_RUN = re.compile(r"(?:-|–|&|,|to)\s*([0-9]{1,9})(?![0-9/])", re.IGNORECASE)
_ADDRESS = re.compile(
    r"\s*([0-9]\S*(?:\s+[-–&]\s+[0-9]+|\s+[0-9][/⁄][0-9]|\s+[½¼¾])?),?\s+([^,\s][^,]*)"
)
_WHOLE = re.compile(r"([0-9]{1,9}|[1-9][0-9]{0,2}(?:[,'’\s][0-9]{3}){1,2})(?:[.,]0{1,2})?")
_FRACTIONS = {"1/2": "½", "1/4": "¼", "3/4": "¾"}
_SUFFIX = re.compile(
    r"[½¼¾]?[A-Z]?|[1-7]/[2-8]|(?!ST|ND|RD|TH)[A-Z]{2}|[A-Z][0-9]|BIS|TER|REAR|FRONT"
)


class CivicNumber(NamedTuple):
    prefix: str
    number: int
    suffix: str
    last: int  # 206 in "204-206"; otherwise the number itself


def read_number(text: str) -> CivicNumber | None:
    """Returns the parts of a civic number, or None if the text is not one.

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
    return CivicNumber(prefix, number, _fraction(rest) or rest, last)


def whole_number(text: str) -> int | None:
    """Returns a whole number, however a spreadsheet has formatted it, or None.

    >>> whole_number("1,204"), whole_number("12.0"), whole_number("1.204")
    (1204, 12, None)
    """
    match = _WHOLE.fullmatch(text.strip())
    return int(re.sub(r"\D", "", match[1])) if match else None


def listed_number(text: str) -> CivicNumber:
    """Reads a number from a list, in one spelling. Unlike `read_number`, it raises when in doubt.

    >>> listed_number("12-a").suffix, listed_number("204 to 206").suffix
    ('A', '-206')
    """
    plain = plain_digits(text.strip())
    plain = re.sub(r"^(?:'|#|no\.|n[°º])\s*", "", re.sub("[‐‑‒–—−]", "-", plain), flags=re.I)
    whole = whole_number(plain)
    read = read_number(plain if whole is None else str(whole))
    if read and read.number and re.fullmatch(r"[A-Z]{0,2}", read.prefix.upper()):
        prefix, suffix = read.prefix.upper(), read.suffix.lstrip("- ").upper()
        if _RUN.fullmatch(read.suffix) and not read.suffix.startswith(","):
            if 0 < read.last - read.number <= LONGEST_RUN:
                return CivicNumber(prefix, read.number, f"-{read.last}", read.last)
            message = tr("“{text}” may be a run of numbers, a unit and its number, or a date.")
            raise AddressingError(message.format(text=text))
        if _SUFFIX.fullmatch(suffix):
            return CivicNumber(prefix, read.number, suffix, read.number)
    raise AddressingError(tr("“{0}” is not a civic number.").format(text))


def usual_spelling(text: str) -> str:
    """Returns one spelling of a number, for comparing. Other text is returned as it is.

    >>> usual_spelling("535 1/2"), usual_spelling("12-a"), usual_spelling("none")
    ('535½', '12A', 'none')
    """
    try:
        return number_label(*listed_number(text)[:3])
    except AddressingError:
        return text


def plain_digits(text: str) -> str:
    return text if text.isascii() else "".join(str(unicodedata.decimal(c, c)) for c in text)


def _fraction(text: str) -> str:
    plain = text.lstrip("- ").replace("⁄", "/")
    return _FRACTIONS.get(plain, plain if plain in _FRACTIONS.values() else "")


def split_address(text: str) -> tuple[str, str]:
    """Returns the number and the road name of an address. The number may be "".

    >>> split_address("535 1/2 Pine Rd, Alder"), split_address("Pine Rd")
    (('535 1/2', 'Pine Rd'), ('', 'Pine Rd'))
    """
    match = _ADDRESS.match(text)
    if not match or re.fullmatch(r"[0-9]+(st|nd|rd|th)", match.group(1), re.IGNORECASE):
        return "", text.partition(",")[0].strip()
    return match.group(1).rstrip(","), match.group(2).strip()
