"""The map book's index of roads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import compress

from ..district.district import District
from ..language import tr
from ..model.features import LEFT
from ..network.road import Road
from ..numbering.conventions import unit_of
from ..numbering.schemes import scheme_of
from ..numbering.stretches import stretches
from ..units import length_text
from .block_ranges import range_text
from .document import Block, Document, Grid, Text
from .map_drawing import kind_label, road_kind, takes_numbers
from .map_page import ROAD

_FOLLOWED = 0.1  # the share by which a road's numbers may stray from a rule that they follow


def road_index(district: District, listed: Sequence[tuple[Road, str]]) -> Document:
    """Returns the index of these roads, each given with its sheets.

    A column is left out if it is blank throughout, and the class if all roads have the same.
    """
    rows = [_row(district, road, sheets) for road, sheets in listed]
    header = [tr("Road"), tr("Class"), tr("Sheets"), tr("Addresses"), tr("Numbers")]
    header += [tr("Odd side"), tr("Interval")]
    has_classes = len({row[1] for row in rows}) > 1
    has_sides, has_intervals = (any(row[at] for row in rows) for at in (5, 6))
    shown = [True, has_classes, True, True, True, has_sides, has_intervals]
    notes = [
        tr("Left and right are as you face the way that the numbers rise.") if has_sides else "",
        tr("An interval is given where a rule sets one and the road’s numbers follow it.")
        if has_intervals
        else "",
    ]
    blocks: list[Block] = [Text(" ".join(filter(None, notes)))] if any(notes) else []
    blocks.append(Grid([*compress(header, shown)], [[*compress(row, shown)] for row in rows]))
    return Document(tr("Road index"), blocks)


def _row(district: District, road: Road, sheets: str) -> tuple[object, ...]:
    kinds: Counter[str] = Counter()
    for span in road.spans:
        kinds[road_kind(span.segment)] += round(span.end - span.start)
    kind = max(kinds, key=kinds.__getitem__)
    start = road.name, tr("Local road") if kind == ROAD else kind_label(kind), sheets
    if not takes_numbers(district, road):
        return *start, "", "", "", ""
    numbers = [site.number for site in district.road_sites(road).sites if site.number]
    return *start, len(numbers), range_text(numbers), *_side_and_interval(district, road)


def _side_and_interval(district: District, road: Road) -> tuple[str, str]:
    """Returns only what the road's numbers show or a rule lays down, and nothing that is learned.

    A council would take an interval that was measured from the addresses for one it had adopted.
    """
    if district.standard.names_only or (scheme := scheme_of(district, road)).problem:
        return "", ""
    main, numbering = scheme.main, district.standard.numbering
    middle = (main.start + main.end) / 2
    stretch = min(stretches(district, road), key=lambda part: (part.end < middle, part.start))
    has_numbers = road.ranges or district.road_sites(road).numbers.any()
    side = ""
    if has_numbers or stretch.setting("odd_side") or not numbering.learn:
        side = tr("Left") if (main.side == LEFT) == bool(main.parity) else tr("Right")
    standard = numbering.shoreline_interval_metres if road.is_shore else numbering.interval_metres
    rule = stretch.setting("interval") or (0 if numbering.learn else standard)
    is_followed = rule and abs(main.interval / rule - 1) <= _FOLLOWED
    return side, length_text(rule, unit_of(district), 2) if is_followed else ""
