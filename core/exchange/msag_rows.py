"""The roads' ranges, merged into the rows of a Master Street Address Guide."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..checks.addresses.frontage import SideRange, side_ranges
from ..checks.msag_file import Entry
from ..model.civic_numbers import range_start
from ..model.features import Segment, stored_parts
from ..names.keys import name_key
from ..names.places import place_key
from ..progress import Progress, no_progress, with_progress
from ..standards.spelling import standard_parts
from ..standards.standard import Standard
from .name_fitting import parts_of


class _Run(NamedTuple):
    low: int
    high: int
    parity: int | None


@dataclass(eq=False)
class _Place:
    """The sides of one road that share a community, an ESN and a prefix."""

    community: str
    prefix: str
    sides: list[SideRange] = field(default_factory=list)
    fids: set[int] = field(default_factory=set)
    runs: list[_Run] = field(default_factory=list)


def merged_rows(
    segments: Iterable[Segment],
    standard: Standard,
    across_gaps: bool = False,
    progress: Progress = no_progress,
) -> list[Entry]:
    """Returns the rows by street, community and number. None includes another zone's numbers.

    Consecutive ranges are joined, and odd and even ones that interleave become one row of both.
    `across_gaps` also joins over numbers that are in no range.
    """
    roads: dict[str, dict[tuple[str, ...], _Place]] = defaultdict(dict)
    for side_range in side_ranges(list(segments)):
        if key := name_key(side_range.segment.name_on(side_range.side)):
            community = place_key("community", side_range.segment.on(side_range.side, "community"))
            esn = place_key("esn", side_range.segment.on(side_range.side, "esn"))
            prefix = side_range.prefix
            place = roads[key].setdefault((community, esn, prefix), _Place(community, prefix))
            place.sides.append(side_range)
            place.fids.add(side_range.segment.fid)
    rows = [
        row
        for places in with_progress(roads.values(), progress)
        for row in _road_rows(list(places.values()), standard, across_gaps)
    ]
    return sorted(
        rows, key=lambda r: (r.street, r.community, r.prefix, r.low, r.high, r.esn, str(r.parity))
    )


def _road_rows(places: list[_Place], standard: Standard, across_gaps: bool) -> Iterator[Entry]:
    for place in places:
        place.runs = sorted(run for parity in (0, 1) for run in _runs(place.sides, parity))
    for place in places:
        # A road of this name in another town has its own numbers. This road's other side does not.
        other_runs = [
            run
            for other in places
            if other is not place
            and other.prefix == place.prefix
            and (other.community == place.community or not other.fids.isdisjoint(place.fids))
            for run in other.runs
        ]
        runs = [run for group in _interleaved(place.runs) for run in _as_both(group, other_runs)]
        street, community, esn = _spellings(place.sides, standard)
        starts = (range_start(side.segment, side.side) for side in place.sides)
        has_blocks = any(start and start.has_block for start in starts)
        for run in _bridged(runs, other_runs) if across_gaps else runs:
            yield Entry(0, street, *run, community, esn, place.prefix, has_blocks)


def _runs(sides: list[SideRange], parity: int) -> list[_Run]:
    runs: list[_Run] = []
    for low, high in sorted((h.low, h.high) for h in sides if h.parity in (None, parity)):
        low, high = low + (low - parity) % 2, high - (high - parity) % 2
        if low > high:
            continue
        if runs and low <= runs[-1].high + 2:
            runs[-1] = runs[-1]._replace(high=max(high, runs[-1].high))
        else:
            runs.append(_Run(low, high, parity))
    return runs


def _interleaved(runs: list[_Run]) -> list[list[_Run]]:
    groups: list[list[_Run]] = []
    reach = -2
    for run in runs:
        faces = run.low == run.high == reach + 1  # a lone 2 across from a 1
        if run.low < reach or faces:
            groups[-1].append(run)
        else:
            groups.append([run])
        reach = max(reach, run.high)
    return groups


def _as_both(group: list[_Run], other_runs: list[_Run]) -> list[_Run]:
    if len(group) == 1:
        return group
    low, high = group[0].low, max(run.high for run in group)
    if not _overlaps(low, high, other_runs):
        return [_Run(low, high, None)]
    # Both only where there are both, so that no number is claimed that the roads do not hold.
    rows, rest = [], group[0]
    for run in group[1:]:
        shorter, longer = sorted((rest, run), key=lambda span: span.high)
        # From an odd number to an even one, as such rows are usually written.
        start = run.low - 1 + run.low % 2 if run.low > 1 else 0
        end = shorter.high + shorter.high % 2
        if rest.low < start:
            rows.append(rest._replace(high=start - 1 - (start - 1 - rest.low) % 2))
        if start <= end:
            rows.append(_Run(start, end, None))
        rest = longer._replace(low=end + 2 - longer.low % 2)
    return [*rows, rest] if rest.low <= rest.high else rows


def _overlaps(low: int, high: int, other_runs: list[_Run], parity: int | None = None) -> bool:
    return any(r.low <= high and low <= r.high and parity in (None, r.parity) for r in other_runs)


def _bridged(runs: list[_Run], other_runs: list[_Run]) -> list[_Run]:
    joined = runs[:1]
    for run in runs[1:]:
        last = joined[-1]
        parity = run.parity if run.parity == last.parity else None
        if _overlaps(last.low, run.high, other_runs, parity):
            joined.append(run)
        else:
            joined[-1] = _Run(last.low, max(last.high, run.high), parity)
    return joined


def _spellings(sides: list[SideRange], standard: Standard) -> tuple[str, str, str]:
    """Returns the commonest spelling of the street, community and ESN, in capitals."""
    names = Counter((h.segment.name_on(h.side), stored_parts(h.segment)) for h in sides)
    streets: Counter[str] = Counter()
    for (name, parts), count in names.items():
        streets[standard_parts(name, standard, parts_of(name, parts)).text.upper()] += count
    places = (Counter(h.segment.on(h.side, r).upper() for h in sides) for r in ("community", "esn"))
    street, community, esn = (max(sorted(c), key=c.__getitem__) for c in (streets, *places))
    return street, community, esn
