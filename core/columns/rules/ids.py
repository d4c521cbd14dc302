"""Rules that give each new row an id of its own. An id never changes afterwards."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count, pairwise
from statistics import median
from typing import NamedTuple
from uuid import uuid4

from ...language import tr
from ...lists import group_pairs
from .context import Context
from .rows import NAME, Column, Row, RowChange, number_in
from .rule import Candidate, Rule
from .sample import Sample

_UUID = re.compile(r"(.*?)([0-9a-f]{8}(-?)(?:[0-9a-f]{4}\3){3}[0-9a-f]{12})(.*)", re.I)
_DIGITS = re.compile(r"[0-9]+")
_LOOKED_AHEAD = 200  # ids
_SAYS_ID = re.compile(r"id(_?\d+)?$", re.I)
# Another office gives these.
_SAYS_FOREIGN = re.compile(
    r"parc|^pid|^pin|apn|tax|^loc_?id|acc(oun)?t|roll|meter|permit|lot", re.I
)


class Pattern(NamedTuple):
    """A number with fixed text around it."""

    before: str = ""
    width: int = 0  # to which it is padded with zeros
    after: str = ""

    def written(self, number: int) -> str:
        return f"{self.before}{number:0{self.width}}{self.after}"

    def number_of(self, text: str) -> int | None:
        digits = text.removeprefix(self.before).removesuffix(self.after)
        is_whole = len(self.before) + len(digits) + len(self.after) == len(text)
        return int(digits) if is_whole and digits.isascii() and digits.isdigit() else None

    def highest(self, texts: Iterable[str]) -> int:
        return max(filter(None, map(self.number_of, texts)), default=0)


def pattern_of(texts: Iterable[str]) -> Pattern | None:
    """Returns the pattern that nine in ten of these ids have, or None.

    >>> pattern_of(["SITE-00998", "SITE-01001"])
    Pattern(before='SITE-', width=5, after='')
    >>> pattern_of(["SSAP9@county911.example", "SSAP10@county911.example"])
    Pattern(before='SSAP', width=0, after='@county911.example')
    """
    texts = list(texts)
    frames = group_pairs(
        ((text[: match.start()], text[match.end() :]), match[0])
        for text in texts
        for match in reversed(list(_DIGITS.finditer(text)))
        if len(match[0]) <= 18
    )
    for (before, after), digits in frames.items():
        if len(digits) >= 0.9 * len(texts):
            padded = [len(text) for text in digits if text.startswith("0") and text != "0"]
            return Pattern(before, max(padded, default=0), after)
    return None


@dataclass(frozen=True)
class NewId(Rule):
    def for_new(self, change: RowChange, context: Context) -> str | None:
        return self.new_id(change.after, context)

    def for_copy(self, change: RowChange, before: Row, context: Context) -> str | None:
        return self.new_id(change.after, context)

    def new_id(self, row: Row, context: Context) -> str:
        """Returns an id that no row has, and that has not been given in this context."""
        raise NotImplementedError


@dataclass(frozen=True)
class Uuid(NewId):
    KEY = "uuid"
    before: str = ""
    after: str = ""
    is_upper: bool = False
    has_hyphens: bool = True

    @property
    def description(self) -> str:
        return tr("A new UUID")

    def new_id(self, row: Row, context: Context) -> str:
        text = str(uuid4()) if self.has_hyphens else uuid4().hex
        return self.before + (text.upper() if self.is_upper else text) + self.after


@dataclass(frozen=True)
class Serial(NewId):
    KEY = "serial"
    before: str = ""
    width: int = 0
    after: str = ""

    @property
    def description(self) -> str:
        if not (self.before or self.width or self.after):
            return tr("The next free number")
        example = Pattern(self.before, self.width, self.after).written(1)
        return tr("The next free ID, written like {0}").format(example)

    def new_id(self, row: Row, context: Context) -> str:
        pattern = Pattern(self.before, self.width, self.after)
        return pattern.written(next_number((self.column,), context, pattern))


@dataclass(frozen=True)
class SerialOnRoad(NewId):
    """An id such as Cambrid_St_29: the road's name, shortened, and a number that counts on it."""

    KEY = "serial on road"
    separator: str
    letters: int  # of the base name
    has_type: bool

    @property
    def description(self) -> str:
        return tr("Its road's name, and the next free number on that road")

    def stem_from_name(self, row: Row) -> str:
        base = row.text("@base_name").replace(" ", "-")[: self.letters]
        words = [base, row.text("@post_type") if self.has_type else ""]
        return self.separator.join(filter(None, words))

    def new_id(self, row: Row, context: Context) -> str:
        others = context.read(context.on_same_road(row.feature))
        stems = [
            _stem(text, self.separator) for r in [row, *others] if (text := r.cells[self.column])
        ]
        stem = stems[0] if stems else self.stem_from_name(row)
        pattern = Pattern(stem and stem + self.separator)
        return pattern.written(next_number((self.column,), context, pattern))


def next_number(columns: tuple[str, ...], context: Context, pattern: Pattern | None = None) -> int:
    """Returns a number above all in these columns, in the layer and in the action's own rows."""
    form = pattern or Pattern()

    rows = context.rows

    def highest(column: str) -> int:
        if rows.columns[column].is_numeric:
            return int(number_in(rows.highest(column)) or 0)
        # Reading a whole column is slow, so later actions only look just above what it held.
        if (column, form) not in context.highest_ids:
            texts = context.cached(
                ("whole", column), lambda: rows.whole_columns([column])[1][column]
            )
            context.highest_ids[column, form] = form.highest(texts)
            return context.highest_ids[column, form]
        top, ahead = context.highest_ids[column, form], _LOOKED_AHEAD + 2 * len(context.changes)
        while taken := rows.having(column, [form.written(top + 1 + n) for n in range(ahead)]):
            top = form.highest(cells[column] for cells in taken.values())
        return top

    def counter() -> Iterator[int]:
        own = (change.after.cells[name] for change in context.changes for name in columns)
        return count(max(form.highest(own), *map(highest, columns)) + 1)

    return next(context.cached(("counter", columns, form), counter))


def ids_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    name, texts = column.name, list(sample.counts(column.name))
    filled = sample.filled(name)
    uuids = [match for text in texts[:200] if (match := _UUID.fullmatch(text))]
    if uuids and len(uuids) >= 0.9 * len(texts[:200]):
        forms = Counter((m[1], m[4], m[2].isupper(), bool(m[3])) for m in uuids)
        rule = Uuid(name, *forms.most_common(1)[0][0], fit=_distinct(name, sample), filled=filled)
        yield Candidate(rule, filled >= 0.5 and sample.is_unique(name))
    elif len(texts) >= 3 and filled >= 0.75 and sample.is_unique(name):
        fit = _distinct(name, sample)
        if pattern := pattern_of(texts):
            numbers = sorted(filter(None, map(pattern.number_of, texts)))
            is_sure = bool(_SAYS_ID.search(name)) or _are_counted(numbers, sample)
            is_sure &= not _SAYS_FOREIGN.search(name)
            # With fewer numbers than rows some must repeat, though a sample seldom shows it.
            is_sure &= numbers[-1] - numbers[0] + 1 >= 0.5 * filled * sample.whole_size
            yield Candidate(Serial(name, *pattern, fit=fit, filled=filled), is_sure)
        elif on_road := _serial_on_road(name, sample):
            yield Candidate(on_road, True)


def serial_numbers(sample: Sample) -> list[list[int]]:
    """Returns, for each column that counts the rows, each row's number in it, or 0."""

    def find() -> Iterator[list[int]]:
        for column in sample.columns.values():
            for rule, is_sure in ids_for(column, sample) if column.role in ("", "uid") else ():
                if is_sure and isinstance(rule, Serial):
                    pattern = Pattern(rule.before, rule.width, rule.after)
                    yield [pattern.number_of(text) or 0 for text in sample.texts(column.name)]

    return sample.context.cached("serial numbers", lambda: list(find()))


def _distinct(column: str, sample: Sample) -> float:
    return len(sample.counts(column)) / sample.counts(column).total()


def _are_counted(numbers: list[int], sample: Sample) -> bool:
    """Whether the numbers lie close together, unlike phone numbers, areas or assessed values."""
    gap = median(high - low for low, high in pairwise(numbers)) * len(numbers) / sample.layer_size
    return gap <= (10 if len(numbers) >= 200 else 1)


def _serial_on_road(column: str, sample: Sample) -> SerialOnRoad | None:
    rows = [row for row in sample.having(column) if row.text(NAME)]
    ends = Counter(m[1] for row in rows if (m := re.search(r"(\W|_)\d+$", row.cells[column])))
    if len(rows) < 5 or ends.total() < 0.6 * len(rows):
        return None
    separator, filled = ends.most_common(1)[0][0], sample.filled(column)
    stems = [_stem(row.cells[column], separator).casefold() for row in rows]

    def fit(rule: SerialOnRoad) -> float:
        same = (rule.stem_from_name(row).casefold() == stem for row, stem in zip(rows, stems))
        return sum(same) / len(rows)

    forms = [(n, has_type) for n in (99, *range(12, 2, -1)) for has_type in (True, False)]
    best = max((SerialOnRoad(column, separator, *form) for form in forms), key=fit)
    if fit(best) < 0.5:
        return None
    share = _distinct(column, sample)
    return SerialOnRoad(column, separator, best.letters, best.has_type, fit=share, filled=filled)


def _stem(text: str, separator: str) -> str:
    return re.sub(f"({re.escape(separator)}[0-9]+)+$", "", text)
