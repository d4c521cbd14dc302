"""What was learned of one road, and how well that fits it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..language import tr
from ..network.road import Road
from .conventions import convention
from .existing_numbers import anchors_of
from .origins import begins_at
from .schemes import scheme_of
from .stretches import community_of


class LearningReport(NamedTuple):
    community: str
    basis: str  # "addresses", "ranges", "community", "layer" or "none"
    direction: int
    begins_at: str
    interval: float | None
    odd_side: str
    start: int | None  # the number at the origin
    runs: int  # more than one where the numbers restart or turn round
    addresses: int
    fit: float | None  # the share of them that are in sequence and on their own side
    error: float | None  # the median miss, in numbers, of plain even spacing
    note: str


def learning_report(district: District, road: Road) -> LearningReport:
    scheme, community = scheme_of(district, road), community_of(district, road)
    main, basis = scheme.main, scheme.source
    if basis == "rules":
        applied = convention(district, community)
        basis = "layer" if applied is convention(district) else "community"
        basis = basis if applied else "none"
    count = anchors_of(district, road).size
    reaches = scheme.all_reaches
    misses = []
    for reach in reaches:
        near = reach.neighbours
        departures = near.slots - reach.direction * near.measure / reach.interval
        if len(departures) > 1:
            misses += (2 * np.abs(departures - np.median(departures))).tolist()
    runs, notes = max(map(len, scheme.reaches.values())), [scheme.problem]
    if runs > 1 and basis == "addresses":
        notes.append(tr("Its numbers begin again, or turn round, part way along."))
    if len(misses) > 3 and np.median(misses) * main.interval / 2 > 50:
        notes.append(tr("Its numbers follow no even spacing."))
    is_known = basis != "none"
    in_sequence = sum(len(reach.neighbours.sites) for reach in reaches)
    return LearningReport(
        community=community,
        basis=basis,
        direction=main.direction,
        begins_at=begins_at(district, road, main.direction),
        interval=round(main.interval, 3) if is_known else None,
        odd_side=main.odd_side if is_known else "",
        start=max(0, 2 * round(float(main.slots_at([main.origin])[0]))) if is_known else None,
        runs=runs,
        addresses=count,
        fit=round(in_sequence / count, 2) if count else None,
        error=round(float(np.median(misses)), 1) if misses else None,
        note=" ".join(filter(None, notes)),
    )
