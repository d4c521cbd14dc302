"""Civic numbers as people store and type them.

core/layers/postgis/spelling.sql has the same rules, for the database.
"""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ..errors import AddressingError
from ..language import tr
from .features import Segment, Site, number_label
from .subaddresses import affix_key

# Past this a value is a mistake (a telephone number, an id), and would overflow a field.
LARGEST_NUMBER = 999_999_999
LONGEST_RUN = 100  # "204-206" holds both numbers; "12-3456" is something else
# Each spelling of a distance marker, without spaces, to the one that is written.
MARKERS = {
    **dict.fromkeys(("MILEPOST", "MILEMARKER", "MILE", "MP", "MM"), "Milepost"),
    **dict.fromkeys(("KILOMETRE", "KILOMETER", "KM"), "Kilometre"),
}
MARKER_SERIES = "marker"

_MARKER = r"MILE ?POST|MILE ?MARKER|MILE|MP|MM|KILOMET(?:RE|ER)|KM"
_GRID = r"[NS] ?[0-9]{1,4}[ -]?[EW]|[EW] ?[0-9]{1,4}[ -]?[NS]"  # the N12W of N12W4509
_NUMBER = re.compile(
    rf"({_MARKER}|{_GRID}|[^\W\d_]{{0,3}})\.?[ -]?([0-9]{{1,9}})(?![0-9])(?:\.0+$)?\s*(.*)",
    re.DOTALL | re.IGNORECASE,
)
_TWO_PARTS = re.compile(r"([1-9][0-9]{0,2}) ?- ?([0-9]{2,5})(?![0-9]|[-/.][0-9])\s*(.*)", re.DOTALL)
_RUN = re.compile(r"(?:-|to|thru|à)\s*([0-9]{1,9})(?![0-9/])", re.IGNORECASE)
_LISTED = re.compile(r"\s*(?:[;,&+/-]|and|et)\s*([0-9]{1,9})[A-Z]?", re.IGNORECASE)
_WHOLE = re.compile(r"([0-9]{1,9}|[1-9][0-9]{0,2}(?:[,'’\s][0-9]{3}){1,2})(?:[.,]0{1,2})?")
_DASH = re.compile("[‐‑‒–—−]")
_NUMBER_SIGN = re.compile(r"^(?:'|#|no\.|n[°º])\s*", re.IGNORECASE)
_FRACTIONS = {"1/2": "½", "1/4": "¼", "3/4": "¾"}
_PREFIX = re.compile(r"[A-Z]{0,2}|[NSEW][0-9]+[NSEW]|[0-9]+-|0")
_SUFFIX = re.compile(
    r"[½¼¾]?[A-Z]?|[1-7]/[2-8]|(?!ST|ND|RD|TH)[A-Z]{2}|[A-Z][0-9]|BIS|TER|QUATER|REAR|FRONT"
)
_LONGEST_TEXT = 100  # characters


class CivicNumber(NamedTuple):
    """A civic number's parts.

    `number` has the parity, and rises along the road. Queens's 112-09 is house 9 of block 112, and
    its houses begin again at each block, so its `number` is 11209 and its `house` is 9.
    """

    prefix: str
    number: int
    suffix: str  # all that follows the number, such as "A" or the "-206" of 204-206
    last: int  # 206 in "204-206"; otherwise the number itself
    listed: tuple[int, ...] = ()  # every number of a list such as 55;57
    has_block: bool = False

    @property
    def house(self) -> int:
        """The number that is written after the prefix."""
        return self.number % 100 if self.has_block else self.number

    @property
    def label(self) -> str:
        """The whole number as it is posted."""
        if self.is_in_two_parts and not self.has_block:  # Hawaii's 98-020
            zeros = "0" * (3 - len(str(self.number)))
            return f"{block_of(self.prefix)}-{zeros}{number_label('', *self[1:3])}"
        return number_label(self.prefix, self.house, self.suffix)

    @property
    def numbers(self) -> Sequence[int]:
        """Every whole number that it holds, in rising order."""
        if self.listed:
            return self.listed
        last = self.last if self.last - self.number <= LONGEST_RUN else self.number
        return range(self.number, last + 1, 2 - (last - self.number) % 2)

    @property
    def is_marker(self) -> bool:
        """Whether it is a distance along the road, which has no parity and is in no range."""
        return is_marker(self.prefix)

    @property
    def distance(self) -> float:
        """A distance marker's miles or kilometres."""
        fraction = re.match(r"\.[0-9]+", self.suffix)
        return self.number + (float(fraction[0]) if fraction else 0)

    @property
    def range_prefix(self) -> str:
        """The prefix that stands before `number` in a list of ranges: none for 112-09's 11209."""
        if self.is_in_two_parts:
            return "" if self.has_block else f"{block_of(self.prefix)}-"
        return self.prefix.upper()

    @property
    def is_in_two_parts(self) -> bool:
        return bool(block_of(self.prefix))

    def with_number(self, number: int) -> CivicNumber:
        """Returns another whole number in the same form.

        >>> [read_number(text).with_number(11359).label for text in ("112-09", "N12W4509", "7A")]
        ['113-59', 'N12W11359', '11359']
        """
        if not self.has_block:
            return CivicNumber(self.prefix, number, "", number)
        has_block = number >= 100
        return CivicNumber(f"{number // 100}-" * has_block, number, "", number, (), has_block)


def is_marker(prefix: str) -> bool:
    return prefix.upper().replace(" ", "") in MARKERS


def block_of(prefix: str) -> int:
    """Returns the first part of a number in two parts, or 0 for any other prefix."""
    return int(prefix.removesuffix("-")) if re.fullmatch("[1-9][0-9]{0,2}-?", prefix) else 0


def series_of(number: CivicNumber) -> str:
    """Returns a key that is the same for the numbers that count on from each other along a road.

    E149 and W149 are on opposite sides of a baseline, but N12W4509 is followed by N13W4511.
    """
    if number.has_block or not number.prefix:
        return ""
    if number.is_marker:
        return MARKER_SERIES
    return "0" if number.prefix == "0" else re.sub("[^A-Z]", "", number.prefix.upper())


def affix_keys(number: CivicNumber) -> tuple[str, str]:
    """Returns keys for the prefix and the suffix, however written: 12-a is 12A, and 7 1/2 is 7½."""
    prefix = "" if number.has_block else MARKERS.get(number.prefix.upper(), number.prefix)
    return affix_key(prefix), affix_key(number.suffix if number.last == number.number else "")


class StreetForm(NamedTuple):
    """What a street's other addresses tell about a number that can be read in two ways."""

    two_parts: bool = False  # 112-30 is one house, and not the run from 112 to 130
    zeros: bool = False  # 0246 is another house than 246
    long_houses: bool = False  # the second parts go past 100, as Hawaii's do


NO_FORM, TWO_PARTS = StreetForm(), StreetForm(two_parts=True)


def street_form(texts: Iterable[str]) -> StreetForm:
    """Returns what the numbers of one street, as they are written, tell about each other.

    >>> street_form(["112-30", "112-50"]).two_parts, street_form(["204-06", "208-10"]).two_parts
    (True, False)
    >>> street_form(["0246", "246"]).zeros, street_form(["0246", "1204"]).zeros
    (True, False)
    """
    distinct = {_tidy(text) for text in texts} - {"", "0"}
    pairs = {match.group(1, 2) for text in distinct if (match := _TWO_PARTS.fullmatch(text))}
    others = sum(not _TWO_PARTS.fullmatch(text) for text in distinct)
    # Runs do not begin at the same number.
    blocks = Counter(first for first, _ in pairs)
    no_runs = sum(blocks[first] > 1 or not _is_usual_run(first, second) for first, second in pairs)
    # Zeros that only fill a column leave no number shorter than the rest.
    digits = [text for text in distinct if text.isascii() and text.isdigit()]
    padded = [text for text in digits if text[0] == "0"]
    width = max(map(len, padded), default=0)
    shorter = sum(len(text) < width for text in digits if text[0] != "0")
    return StreetForm(
        no_runs > max(others, 1) and 3 * no_runs >= len(pairs),
        2 * shorter >= len(padded) > 0 and all(text[1] != "0" for text in padded),
    )


def depends_on_street(text: str) -> bool:
    """Returns whether a street's other addresses may change how a number is read."""
    return len(number_readings(text)) > 1 or bool(_TWO_PARTS.fullmatch(_tidy(text)))


@lru_cache(maxsize=65536)
def number_readings(text: str) -> tuple[CivicNumber, ...]:
    """Returns each way to read a number, the likeliest first. Text that is no number has none.

    >>> [read.number for read in number_readings("204-06")]
    [204, 20406]
    """
    forms = (NO_FORM, StreetForm(True, True))
    return tuple(dict.fromkeys(filter(None, (read_number(text, form) for form in forms))))


def read_number(text: str, form: StreetForm = NO_FORM) -> CivicNumber | None:
    """Returns the parts of a civic number, or None if the text is not one.

    >>> [read_number(text)[:4] for text in ("535 1/2", "204-06", "N12W4509", "75-6214")]
    [('', 535, '½', 535), ('', 204, '-06', 206), ('N12W', 4509, '', 4509), ('75-', 6214, '', 6214)]
    >>> read_number("none") is None and read_number("-1") is None
    True
    """
    text = _tidy(text)
    if (two := _TWO_PARTS.fullmatch(text)) and (form.two_parts or _is_never_a_run(two[1], two[2])):
        has_block = len(two[2]) == 2
        number = int(two[1] + two[2] if has_block else two[2])
        return CivicNumber(f"{two[1]}-", number, _fraction(two[3]) or two[3], number, (), has_block)
    match = None if text.startswith(("-", ".")) else _NUMBER.fullmatch(text)
    if not match:
        return None
    prefix, digits, rest = match.groups()
    prefix, number = re.sub("[ -]", "", prefix), int(digits)
    if is_marker(prefix):
        return CivicNumber(MARKERS[prefix.upper()], number, rest, number)
    if listed := _listed(digits, rest):
        return CivicNumber(prefix, number, rest, max(listed), listed)
    if rest and (whole := whole_number(text)):
        return CivicNumber("", whole, "", whole)
    if form.zeros and not (prefix or rest) and digits[0] == "0" and number:
        prefix = "0"
    last = max(number, _run_end(digits, run[1])) if (run := _RUN.match(rest)) else number
    return CivicNumber(prefix, number, _fraction(rest) or rest, last)


def number_of(site: Site) -> CivicNumber:
    """Returns a site's number, from its own fields and from its text. Its number is 0 for none."""
    number = site.number or 0
    # An import keeps the rest of a run or a list, such as the -206 of 204-206, as its suffix.
    text = site.number_text or (site.civic_number if site.suffix[:1] in ("-", ";") else "")
    readings = number_readings(text) if text else ()
    if text.isdigit():  # a zero that only fills a column is not kept in `number_text`
        readings = readings[::-1]
    read = next((read for read in readings if read.number == number), None)
    if not read:
        return CivicNumber(site.prefix, number, site.suffix, number)
    rest = read.suffix if site.suffix in read.suffix else read.suffix + site.suffix
    return read._replace(prefix=read.prefix or site.prefix, suffix=rest)


def range_start(segment: Segment, side: str) -> CivicNumber | None:
    """Returns the first number of a side's range with its prefix, or None if it has no range."""
    if not (ends := segment.range_on(side)):
        return None
    prefix = segment.on(side, "prefix")
    # The block is the other end's once a range over two blocks is flipped.
    has_block = 0 < block_of(prefix) in (ends[0] // 100, ends[1] // 100)
    return CivicNumber(prefix, ends[0], "", ends[0], (), has_block)


def end_labels(segment: Segment, side: str, *numbers: int) -> list[str]:
    """Returns numbers as a side's range writes them: 112-01 for 11201, or N8700 for 8700."""
    start = range_start(segment, side) if segment.on(side, "prefix") else None
    return [start.with_number(n).label if start and n else str(n) for n in numbers]


def side_range_text(segment: Segment, side: str) -> str:
    """Returns a side's range as it is drawn, such as 1–99, or only the dash if it has none."""
    return run_text(*end_labels(segment, side, *segment.range_on(side) or ()) or ("", ""))


def run_text(first: str, last: str) -> str:
    """
    >>> run_text("1", "99"), run_text("112-01", "112-99")
    ('1–99', '112-01 – 112-99')
    """
    return (" – " if "-" in first + last else "–").join((first, last))


def number_values(number: CivicNumber | None) -> dict[str, Any]:
    """Returns the values of a site that has this number, or none."""
    if not number:
        return {"number": None, "prefix": "", "suffix": "", "number_text": ""}
    if number.is_in_two_parts or number.last != number.number:
        return {"number": number.number, "prefix": "", "suffix": "", "number_text": number.label}
    values = zip(("prefix", "number", "suffix"), number[:3])
    return {**dict(values), "number_text": ""}


def whole_number(text: str) -> int | None:
    """Returns a whole number, however a spreadsheet has formatted it, or None.

    >>> whole_number("1,204"), whole_number("12.0"), whole_number("1.204")
    (1204, 12, None)
    """
    match = _WHOLE.fullmatch(text.strip())
    return int(re.sub(r"\D", "", match[1])) if match else None


def listed_number(text: str, form: StreetForm = NO_FORM) -> CivicNumber:
    """Reads a number from a list, in one spelling. Unlike `read_number`, it raises when in doubt.

    >>> [listed_number(text).label for text in ("12-a", "204 to 206", "55 & 57", "mp 42.5")]
    ['12A', '204-206', '55;57', 'Milepost 42.5']
    """
    read = read_number(text, form)
    if read and read.number and read.is_marker and re.fullmatch(r"(\.[0-9]{1,3})?", read.suffix):
        return read
    if read and read.number and _PREFIX.fullmatch(read.prefix.upper()):
        read = read._replace(prefix=read.prefix.upper())
        if read.listed and not re.match(",[0-9]", read.suffix):  # which may be a decimal comma
            items = _LISTED.finditer(read.suffix)
            return read._replace(
                suffix="".join(f";{i.string[i.start(1) : i.end()]}" for i in items)
            )
        # Canada Post writes a unit before its number, so 4-1203 needs its street to tell.
        may_be_unit = read.is_in_two_parts and not (read.has_block or form.two_parts)
        if may_be_unit or _RUN.fullmatch(read.suffix):
            if 0 < read.last - read.number <= LONGEST_RUN:
                return read._replace(suffix=f"-{read.last}")
            message = tr("“{text}” may be a run of numbers, a unit and its number, or a date.")
            raise AddressingError(message.format(text=text))
        suffix = read.suffix.lstrip("- ").upper()
        if _SUFFIX.fullmatch(suffix) and not (read.prefix and suffix[-1:].isdigit()):
            return read._replace(suffix=suffix)
    raise AddressingError(tr("“{0}” is not a civic number.").format(text))


def usual_spelling(text: str) -> str:
    """Returns one spelling of a number, for comparing. Other text is returned as it is.

    >>> usual_spelling("535 1/2"), usual_spelling("12-a"), usual_spelling("none")
    ('535½', '12A', 'none')
    """
    try:
        return listed_number(text).label
    except AddressingError:
        return text


def plain_digits(text: str) -> str:
    return text if text.isascii() else "".join(str(unicodedata.decimal(c, c)) for c in text)


def _tidy(text: str) -> str:
    text = " ".join(text[:_LONGEST_TEXT].split())
    return _NUMBER_SIGN.sub("", text if text.isascii() else _DASH.sub("-", plain_digits(text)))


def _fraction(text: str) -> str:
    plain = text.lstrip("- ").replace("⁄", "/")
    return _FRACTIONS.get(plain, plain if plain in _FRACTIONS.values() else "")


def _run_end(first: str, second: str) -> int:
    """Returns the last number of a run, which may be shortened: 206 in 204-06.

    One digit is not a shortened number, since 45-6 is far more often unit 6 of number 45.
    """
    if len(second) == 1:
        return int(second)
    return int(first[: max(0, len(first) - len(second))] + second)


def _is_usual_run(first: str, second: str) -> bool:
    """Returns whether two numbers could be the ends of a run along one side, or neighbours."""
    gap = _run_end(first, second) - int(first)
    return gap == 1 or (0 < gap <= LONGEST_RUN and gap % 2 == 0)


def _is_never_a_run(first: str, second: str) -> bool:
    """Returns True for such as 112-09 and 75-6214, which need no other address to tell."""
    if second[0] == "0":
        return len(second) > 2 or not _is_usual_run(first, second)
    return len(second) > max(2, len(first)) and int(second) - int(first) > LONGEST_RUN


def _listed(digits: str, rest: str) -> tuple[int, ...]:
    """Returns the numbers of a list, in rising order, or () if `rest` does not continue one."""
    items = _LISTED.findall(rest)
    if not items or _LISTED.sub("", rest) or (len(items) == 1 and rest[0] == "-"):
        return ()
    numbers = sorted({int(digits), *map(int, items)})
    # Semicolons part nothing else. Other marks may be those of a date, a fraction or thousands.
    is_list = rest[0] == ";" or (
        numbers == [int(digits), *map(int, items)]
        and numbers[-1] - numbers[0] <= LONGEST_RUN
        and all(item[0] != "0" for item in items)
        and (rest[0] != "/" or numbers[0] > 8)
    )
    return tuple(numbers) if is_list and numbers[0] and len(numbers) > 1 else ()
