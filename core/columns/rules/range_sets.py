"""A second set of ranges, such as potential beside actual, follows a split, a merge and a flip."""

from __future__ import annotations

import math
import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import cast

from ...language import tr
from ...model.features import SIDES, Kind, Segment, side_role
from .context import Context
from .paired_columns import side_and_end
from .rows import Row, RowChange
from .rule import Rule
from .sample import FEWEST_ROWS, Sample

Ends = tuple[int, int]

# Heights and measures come by side and end too.
_SAYS_RANGE = re.compile("pot|act|theo|add|hn|range|num|house|civic")
_CORNERS = [(side, end) for side in SIDES for end in (0, 1)]


@dataclass(frozen=True)
class SecondRange(Rule):
    KEY = "range"
    columns: tuple[str, ...]  # left from, left to, right from and right to

    @property
    def description(self) -> str:
        return tr("A second range, which is split, merged and flipped with the segment")

    @property
    def columns_used(self) -> tuple[str, ...]:
        return self.columns

    @property
    def mirror(self) -> str:
        """The column that its value belongs in once the line is flipped."""
        return self.columns[3 - self.columns.index(self.column)]

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        side, end = divmod(self.columns.index(self.column), 2)
        old = self._stored(before, side, False)
        if change.joins:
            new = _joined([self._stored(row, side, turned) for row, turned in change.joins])
        elif change.share and old:
            main = (
                cast("Segment", r.feature).range_on(SIDES[side]) for r in (before, change.after)
            )
            new = _piece(old, change.share, *main)
        else:
            return None
        if new == old:
            return None
        text = before.cells[self.column]
        return str(new[end]).zfill(len(text) if text.startswith("0") else 0) if new else ""

    def _stored(self, row: Row, side: int, is_turned: bool) -> Ends | None:
        columns = self.columns[::-1] if is_turned else self.columns
        texts = [row.cells[name] for name in columns[2 * side : 2 * side + 2]]
        if not all(text.isascii() and text.isdigit() and len(text) <= 9 for text in texts):
            return None
        start, end = map(int, texts)
        return (start, end) if start + end else None


@dataclass(frozen=True)
class NoRange(Rule):
    """What a range or parity column that may not be blank holds for a side with no range."""

    KEY = "no range"
    text: str

    @property
    def description(self) -> str:
        return tr("“{0}” where there is no range").format(self.text)

    def value(self, row: Row, context: Context) -> str | None:
        return self.text


def second_ranges(sample: Sample) -> Iterator[SecondRange]:
    """Yields the rules of each set of four, known by their names or by resembling the main ranges."""
    if sample.context.kind is not Kind.ROADS:
        return
    free = [name for name, column in sample.columns.items() if not column.role]
    corners: dict[tuple[str, ...], dict[tuple[str, int], str]] = defaultdict(dict)
    for name in free:
        if corner := side_and_end(name):
            corners[corner[0]][corner[1:]] = name
    sets = [
        tuple(by_corner[corner] for corner in _CORNERS)
        for rest, by_corner in corners.items()
        if len(by_corner) == 4 and (not rest or any(map(_SAYS_RANGE.match, rest)))
    ]
    if not sets:
        alike = tuple(_most_like(side, end, free, sample) for side, end in _CORNERS)
        sets = [alike] if len(set(alike) - {""}) == 4 else []
    for columns in sets:
        yield from (SecondRange(name, columns) for name in columns)


def _most_like(side: str, end: int, columns: list[str], sample: Sample) -> str:
    """Returns the column that is most often near this end of the main range, with its parity."""
    role = side_role(side, ("from", "to")[end])
    rows = [row for row in sample.probes if cast("Segment", row.feature).range_on(side)]

    def likeness(column: str) -> float:
        pairs = ((row.cells[column], getattr(row.feature, role)) for row in rows)
        gaps = [abs(int(text) - main) for text, main in pairs if text.isdecimal()]
        return sum(1 - gap / 200 for gap in gaps if gap < 100 and not gap % 2) / len(rows)

    best = max(columns, key=likeness, default="") if len(rows) >= FEWEST_ROWS else ""
    return best if best and likeness(best) >= 0.7 else ""


def _joined(stored: list[Ends | None]) -> Ends | None:
    if not (numbers := [number for ends in stored if ends for number in ends]):
        return None
    low, high = min(numbers), max(numbers)
    return (low, high) if numbers[0] <= numbers[-1] else (high, low)


def _piece(
    second: Ends, share: tuple[float, float], main: Ends | None, piece: Ends | None
) -> Ends | None:
    """Returns the piece's part of `second`, cut where the main range is, or else by length."""
    step = (1 if (second[0] - second[1]) % 2 else 2) * (1 if second[1] >= second[0] else -1)
    numbers = range(second[0], second[1] + step, step)
    if not main:
        start, end = (int(fraction * len(numbers) + 0.5) for fraction in share)
        kept = numbers[start:end]
        return (kept[0], kept[-1]) if kept else None
    if not piece:
        return None
    # The pieces at the ends take whatever lies beyond the main range.
    low = min(piece) if min(piece) > min(main) else -math.inf
    high = max(piece) + (1 - (main[0] - main[1]) % 2) if max(piece) < max(main) else math.inf
    rising = numbers if step > 0 else numbers[::-1]
    kept = rising[bisect_left(rising, low) : bisect_right(rising, high)]
    kept = kept if step > 0 else kept[::-1]
    return (kept[0], kept[-1]) if kept else None
