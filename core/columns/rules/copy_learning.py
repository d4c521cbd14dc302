"""Finds the columns that repeat what other rows, the segment or a polygon hold.

A rule counts only if it does far better than always giving the commonest value. Most houses are
single dwellings, but that tells nothing about the next one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...lists import group_pairs
from ...model.features import SIDES, Kind, Site
from ...names.keys import name_key
from .copies import FromPolygon, FromSegment, Lookup, Neighbours, SameRoad, middle_of
from .rows import NAME, Column, Row, is_same
from .rule import Candidate, Rule
from .sample import FEWEST_ROWS, Sample, gain

_FIRST_TRIED = 20  # rows, before a segment's or a polygon's column is tried on more
_MOST_TRIED = 150

Trial = Sequence[tuple[str, str | None]]  # each row's value, and what the rule gives for it


def lookups_for(column: Column, sources: Sequence[str], sample: Sample) -> Iterator[Candidate]:
    name = column.name
    values, distinct = sample.texts(name), len(sample.counts(name))
    for source in sources:
        counts = sample.counts(source)
        if not 0.8 * distinct <= len(counts) <= 0.5 * counts.total():
            continue
        pairs = Counter(zip(sample.texts(source), values))
        groups = group_pairs(
            (key, count) for (key, value), count in pairs.items() if key and value
        ).values()
        # Each row is judged by the others of its group, so a row that is alone shows nothing.
        tried = sum(sum(group) for group in groups if sum(group) > 1)
        right = sum(max(group) for group in groups if max(group) > 1)
        if tried >= max(FEWEST_ROWS, 0.5 * sample.counts(name).total()) and right >= 0.9 * tried:
            fit, filled = right / tried, sample.filled(name)
            is_sure = fit >= 0.98 and gain(fit, list(filter(None, values))) >= 0.9
            is_sure &= filled >= 0.9 * sample.filled(source)
            yield Candidate(Lookup(name, source, fit=fit, filled=filled), is_sure)


def same_road_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    name = column.name
    by_road = dict(zip(map(name_key, sample.texts(NAME)), sample.texts(name)))
    by_road.pop("", None)
    values = list(by_road.values())
    is_id = len(set(values)) >= max(3, 0.9 * len(values)) and all(
        map(str.isdigit, filter(None, values))
    )
    rule = SameRoad(name, is_id)
    rows = zip(sample.probes, sample.on_same_road)
    trial = [(row.cells[name], rule.among(near)) for row, near in rows]
    if is_id:  # and not one for each segment, which also differs from road to road
        pairs = set(zip(sample.texts(NAME), sample.texts(name)))
        if len(pairs) > 1.2 * len(values):
            return
    yield from _judged(rule, trial, sample, 0.9 if is_id else 0.97, 0.7, 0.2)


def neighbours_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    name = column.name
    if sample.filled(name) < 0.75 or len(sample.counts(name)) > 0.7 * len(sample.rows):
        return

    def trial(rule: Neighbours, neighbours: list[list[Row]]) -> Trial:
        rows = zip(sample.probes, neighbours)
        return [(row.cells[name], rule.among(near)) for row, near in rows if row.cells[name]]

    across = trial(Neighbours(name), sample.on_other_roads)
    is_area = sum(stored == value for stored, value in across) >= 0.6 * len(across)
    is_site = sample.context.kind is Kind.SITES
    neighbours = sample.on_same_road if is_site else sample.on_other_roads
    for rule in (Neighbours(name, is_area), Neighbours(name, is_area, must_all_agree=True)):
        least_fit, least_answered = (0.95, 0.25) if rule.must_all_agree else (0.96, 0.6)
        tried = trial(rule, neighbours)
        if rule.must_all_agree or is_area:
            judged = list(_judged(rule, tried, sample, least_fit, 0.8, least_answered))
            yield from judged
            if any(is_sure for _, is_sure in judged):
                return


def from_segment_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    context, name = sample.context, column.name
    if context.roads is None or sample.filled(name) < 0.5:
        return
    matches: dict[str, Counter[str]] = {side: Counter() for side in SIDES}
    for row in sample.having(name, _FIRST_TRIED):
        if found := isinstance(row.feature, Site) and context.segment_of(row.feature):
            cells = found[0].cells
            matches[found[1]].update(c for c in cells if is_same(cells[c], row.cells[name]))
    both = sum(matches.values(), Counter())
    pairs = [(source, source) for source, count in both.most_common(2) if count >= 3]
    left, right = ([source for source, _ in matches[side].most_common(2)] for side in SIDES)
    pairs += [(one, other) for one in left for other in right if one != other and pairs]
    for pair in pairs:
        yield from _tried(FromSegment(name, *pair), sample, 0.85)


def from_polygons_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    context, name = sample.context, column.name
    for key, polygons in context.polygons.items() if sample.filled(name) >= 0.5 else ():
        matches: Counter[str] = Counter()
        for row in sample.having(name, _FIRST_TRIED):
            if xy := middle_of(row):
                cells = context.cached(("polygon", key, xy), lambda: polygons.at(xy))  # noqa: B023
                matches.update(c for c in cells if is_same(cells[c], row.cells[name]))
        for source, count in matches.most_common(2):
            if count >= 3:
                yield from _tried(FromPolygon(name, key, polygons.name, source), sample, 0.9)


def _tried(rule: Rule, sample: Sample, least_fit: float) -> Iterator[Candidate]:
    def trial(rows: list[Row]) -> Trial:
        return [(row.cells[rule.column], rule.value(row, sample.context) or None) for row in rows]

    rows = sample.having(rule.column, _MOST_TRIED)
    first = trial(rows[:_FIRST_TRIED])
    if sum(is_same(stored, value or "") for stored, value in first) >= 0.6 * len(first):
        yield from _judged(rule, trial(rows), sample, least_fit, 0.7)


def _judged(
    rule: Rule,
    trial: Trial,
    sample: Sample,
    least_fit: float,
    least_gain: float,
    least_answered: float = 0.6,
) -> Iterator[Candidate]:
    answered = [(stored, value) for stored, value in trial if value is not None]
    if len(answered) < max(FEWEST_ROWS, least_answered * len(trial)):
        return
    fit = sum(is_same(*pair) for pair in answered) / len(answered)
    values = [stored for stored, _ in answered]
    has_variety = len(values) - max(Counter(values).values()) >= 3
    if fit >= 0.7:
        is_sure = fit >= least_fit and has_variety and gain(fit, values) >= least_gain
        yield Candidate(replace(rule, fit=fit, filled=sample.filled(rule.column)), is_sure)
