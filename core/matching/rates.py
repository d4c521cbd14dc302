"""A list's match rates against the points and against the ranges, and what they leave out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..checks.msag import has_any_range
from ..district.district import District
from ..language import tr
from .results import AMBIGUOUS, NONE, POINT, RANGE, Match


class Rates(NamedTuple):
    """Counts of rows. Each rate is a share of `compared` from 0 to 1, or None if there is none."""

    compared: int
    not_addresses: int  # blank rows, post office boxes and the like, which are in no rate
    has_points: bool  # whether the layers have any numbered point
    has_ranges: bool
    on_points: int
    doubtful: int  # of those on points, as where the building has no such unit
    in_ranges: int
    matched: int  # on a point and in a range, as far as the layers have those, in the same ESN
    on_unranged_roads: int
    in_other_esn: int
    kinds: Counter[str]

    @property
    def point_rate(self) -> float | None:
        return self.on_points / self.compared if self.has_points and self.compared else None

    @property
    def range_rate(self) -> float | None:
        return self.in_ranges / self.compared if self.has_ranges and self.compared else None

    @property
    def match_rate(self) -> float | None:
        is_known = self.compared and (self.has_points or self.has_ranges)
        return self.matched / self.compared if is_known else None

    @property
    def percentages(self) -> dict[str, float | None]:
        """The rates in per cent, by the names of the algorithms' outputs."""
        rates = self.match_rate, self.point_rate, self.range_rate
        names = "MATCH_RATE", "POINT_RATE", "RANGE_RATE"
        return {name: None if rate is None else 100 * rate for name, rate in zip(names, rates)}

    @property
    def lines(self) -> list[str]:
        """Sentences that give each rate, or say why there is none, and what was left out."""
        lines = []
        if not self.compared:
            lines.append(tr("No row has a number and a road, so nothing could be compared."))
        else:
            lines += [self._point_line, self._range_line]
        if self.doubtful:
            text = tr("Of those on a point, {count:,} are doubtful: see their notes.")
            lines.append(text.format(count=self.doubtful))
        if self.compared and self.has_ranges and self.on_unranged_roads:
            text = tr("Of those in no range, {count:,} are on roads that have no ranges.")
            lines.append(text.format(count=self.on_unranged_roads))
        if self.in_other_esn:
            text = tr("Rows that have another ESN than the layers: {count:,}.")
            lines.append(text.format(count=self.in_other_esn))
        if self.compared and self.not_addresses:
            text = tr(
                "Rows left out of both match rates, as they give no number and road: {count:,}."
            )
            lines.append(text.format(count=self.not_addresses))
        return lines

    @property
    def verdicts(self) -> str:
        text = tr("On a point: {0:,}. In a range only: {1:,}. Ambiguous: {2:,}. No match: {3:,}.")
        return text.format(*(self.kinds[kind] for kind in (POINT, RANGE, AMBIGUOUS, NONE)))

    @property
    def _point_line(self) -> str:
        if not self.has_points:
            return tr("Points: not compared, as there are no numbered address points.")
        return self._filled(tr("Points: {0:,} of {1:,} rows match ({2:.1f}%)."), self.on_points)

    @property
    def _range_line(self) -> str:
        if not self.has_ranges:
            return tr("Ranges: not compared, as the roads have none.")
        return self._filled(tr("Ranges: {0:,} of {1:,} rows match ({2:.1f}%)."), self.in_ranges)

    def _filled(self, text: str, count: int) -> str:
        # Rounded down, so that 97.96 does not pass for NENA's 98.
        return text.format(count, self.compared, 1000 * count // self.compared / 10)


def rates_of(district: District, matches: Sequence[Match]) -> Rates:
    """Counts the matches. `district` is the matcher's, which has only what is in effect."""
    has_points = any(district.sites.column("number"))
    has_ranges = has_any_range(district)
    compared = [match for match in matches if match.is_address]
    return Rates(
        compared=len(compared),
        not_addresses=len(matches) - len(compared),
        has_points=has_points,
        has_ranges=has_ranges,
        on_points=sum(match.kind == POINT for match in compared),
        doubtful=sum(match.kind == POINT and not match.is_sure for match in compared),
        in_ranges=sum(match.in_range for match in compared),
        matched=sum(
            (m.kind == POINT or not has_points) and (m.in_range or not has_ranges) and not m.esn
            for m in compared
        ),
        on_unranged_roads=sum(bool(match.road) and not match.has_ranges for match in compared),
        in_other_esn=sum(bool(match.esn) for match in compared),
        kinds=Counter(match.kind for match in matches),
    )
