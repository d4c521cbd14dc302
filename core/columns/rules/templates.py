"""Rules that write out other values of the row, such as a full address or a padded code."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import repeat
from typing import NamedTuple

from ...language import tr
from ...model.features import LEFT, NAME_PARTS, RIGHT
from .context import Context
from .rows import ADDRESS_PARTS, NAME, NUMBER, Row, RowChange, source_title
from .rule import Rule

_IN_CAPITALS = frozenset("NE NW SE SW US II III IV".split())
_UNIT_SAMPLE = 20_000  # addresses
_WORD = re.compile(r"[^\W_]+")


def _title(text: str) -> str:
    """Returns a name in mixed case. One that is so already is left as it was typed.

    >>> _title("MCKAY-O'NEIL'S 2ND ST NW")
    "McKay-O'Neil's 2nd St NW"
    """
    if not (text.isupper() or text.islower()):
        return text

    def word(match: re.Match[str]) -> str:
        own = match[0].upper()
        if own in _IN_CAPITALS or re.fullmatch(r"\d+[A-Z]", own):
            return own
        if own == "S" and text[: match.start()].endswith(("'", "’")):
            return "s"
        return "Mc" + own[2:].capitalize() if own.startswith("MC") else own.capitalize()

    return _WORD.sub(word, text)


CASES: dict[str, Callable[[str], str]] = {
    "": str,
    "upper": str.upper,
    "title": _title,
    "lower": str.lower,
}


class Part(NamedTuple):
    before: str  # fixed text, which is left out if the value is blank
    source: str
    case: str = ""
    width: int = 0  # to which a number is padded with zeros

    def written(self, text: str) -> str:
        return CASES[self.case](text.zfill(self.width) if text.isdigit() else text)


@dataclass(frozen=True)
class Template(Rule):
    KEY = "template"
    is_checked = True
    parts: tuple[Part, ...]
    after: str = ""
    keeps_gaps: bool = False  # the text around a blank value stays, as in "Pine Rd,, UT"
    fills_new_rows: bool = True  # not where most rows are left blank

    def __post_init__(self) -> None:
        object.__setattr__(self, "parts", tuple(Part(*part) for part in self.parts))

    @property
    def description(self) -> str:
        first = self.parts[0]
        if len(self.parts) > 1 or first.before or self.after:
            text = "".join(f"{part.before}[{source_title(part.source)}]" for part in self.parts)
            return tr("Written as {0}").format(text + self.after)
        if first.width:
            return tr("{0}, padded to {1} digits").format(source_title(first.source), first.width)
        return tr("A copy of [{0}]").format(source_title(first.source))

    @property
    def sources(self) -> tuple[str, ...]:
        return tuple(part.source for part in self.parts)

    def value(self, row: Row, context: Context) -> str | None:
        if NUMBER in self.sources and not row.text(NUMBER):
            return None  # offices write a site with no number in many ways
        return self.written([row.text(source) for source in self.sources])

    def written(self, texts: Sequence[str]) -> str:
        """Returns the template filled with the value of each of its sources."""
        if not any(texts):
            return ""
        whole = ""
        for at, (part, text) in enumerate(zip(self.parts, texts)):
            if self.keeps_gaps or (text and (whole or not at)):
                whole += part.before
            whole += part.written(text)
        whole = " ".join((whole + self.after).split())
        return whole if all(texts) else whole.replace(" ,", ",")

    def for_new(self, change: RowChange, context: Context) -> str | None:
        value = self.value(change.after, context) if self.fills_new_rows else None
        if not value or all(part.case != "title" for part in self.parts):
            return value
        # Only the rows of its road can show whether it is written DeWitt or Dewitt.
        near = context.neighbours(change.after.feature, may_leave_road=False)
        texts = (row.cells[self.column] for row in near[::-1])
        usual = {w.lower(): w for text in texts if not text.isupper() for w in _WORD.findall(text)}
        return _WORD.sub(lambda m: usual.get(m[0].lower(), m[0]) if m[0][1:] else m[0], value)

    def has_name(self, context: Context) -> bool:
        return any(_is_of_name(part, context) for part in self.parts)

    def has_number(self, context: Context) -> bool:
        columns = context.rows.columns
        return any(
            s == NUMBER or (s in columns and columns[s].role == "number") for s in self.sources
        )

    def with_unit(self, context: Context) -> Template:
        """Returns a full address with the unit after its road, unless the layer leaves units out."""
        columns, sites = context.rows.columns, context.district.sites
        unit = next((name for name, column in columns.items() if column.role == "unit"), "")
        if columns[self.column].role != "full_address" or not unit or unit in self.sources:
            return self
        of_name = [at for at, part in enumerate(self.parts) if _is_of_name(part, context)]
        rows = zip(*(sites.sample(role, _UNIT_SAMPLE) for role in ("unit", "full_address")))
        is_written = [bool(find_words(whole, text)) for text, whole in rows if text and whole]
        if not of_name or 2 * sum(is_written) < len(is_written):
            return self
        parts, case = list(self.parts), "upper" * (self.parts[of_name[0]].case == "upper")
        parts.insert(of_name[-1] + 1, Part(" " if self.keeps_gaps else ", ", unit, case))
        return replace(self, parts=tuple(parts))

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        """In a value that has more or other words than the template, only what changed is replaced."""
        stored = before.cells[self.column]
        if not self.is_affected(change):
            return None
        old, new = self.value(before, context), self.value(change.after, context)
        if old is not None and self.agrees(stored, old):
            return new or ""
        if not stored:
            return None
        if old is None and new is not None:
            return new
        edited, parts = stored, self.parts
        if span := before.feature.name and find_words(stored, before.feature.name):
            case = "upper" if stored[span[0] : span[1]].isupper() else "title"
            parts = (Part("", NAME, case), *(p for p in parts if not _is_of_name(p, context)))
        for part in parts:
            was, now = (part.written(row.text(part.source)) for row in (before, change.after))
            if was and was != now and (span := find_words(edited, was)):
                edited = edited[: span[0]] + now + edited[span[1] :]
        return None if edited == stored else " ".join(edited.split())

    def suspects(self, texts: Mapping[str, Sequence[str]], context: Context) -> Iterable[int]:
        pieces: list[Iterable[str]] = []
        for part in self.parts:
            column = texts[part.source]
            written = {text: text and part.before + part.written(text) for text in set(column)}
            pieces.append(map(written.__getitem__, column))
        wholes = map("".join, zip(*pieces, repeat(self.after)))
        rows = zip(
            wholes, texts[self.column], texts[NUMBER] if NUMBER in self.sources else repeat("1")
        )
        return (at for at, (whole, stored, number) in enumerate(rows) if whole != stored and number)


@dataclass(frozen=True)
class SideWords(Rule):
    """The layer's own words for the side of the road that an address is on."""

    KEY = "side"
    left: str
    right: str

    @property
    def description(self) -> str:
        return tr("The side, as “{0}” or “{1}”").format(self.left, self.right)

    def value(self, row: Row, context: Context) -> str | None:
        return {LEFT: self.left, RIGHT: self.right}.get(row.cells[self.column][:1].upper())

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        old, new = before.cells[self.column], change.after.cells[self.column]
        return old if old[:1].upper() == new[:1].upper() else self.value(change.after, context)


def _is_of_name(part: Part, context: Context) -> bool:
    if part.source in ADDRESS_PARTS:
        return part.source != NUMBER
    return context.rows.columns[part.source].role in NAME_PARTS


def is_another_address(text: str, row: Row) -> bool:
    """Whether the text has neither the row's number nor its road, as a post box has not."""
    own = (row.text(NUMBER), row.text("@base_name"))
    return not any(words and find_words(text, words) for words in own)


def find_words(text: str, words: str) -> tuple[int, int] | None:
    """Returns where `words` first stand in `text`, in any case, and not within a word or number.

    >>> find_words("112 Route 12A", "12")
    (10, 12)
    """
    low, wanted = text.lower(), words.lower()
    start = low.find(wanted) if len(low) == len(text) else -1
    while start >= 0:
        end = start + len(wanted)
        if not (_runs_on(low, start) or _runs_on(low, end)):
            return start, end
        start = low.find(wanted, start + 1)
    return None


def _runs_on(text: str, at: int) -> bool:
    return at > 0 and bool(re.fullmatch(r"\d\d|[^\W\d_]{2}", text[at - 1 : at + 1]))
