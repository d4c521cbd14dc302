"""Finds the columns that repeat what other rows, the segment or a polygon hold.

A rule counts only if it does far better than always giving the commonest value. Most houses are
single dwellings, but that tells nothing about the next one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...lists import group_pairs
from ...model.features import SIDES, Kind, Site
from ...names.keys import name_key
from .copies import FromPolygon, FromSegment, Lookup, Neighbours, SameRoad, middle_of
from .rows import ADDRESS_PARTS, NAME, Column, Row, is_same
from .rule import Candidate, Rule
from .sample import FEWEST_ROWS, Sample, gain

_FIRST_TRIED = 20  # rows, before a segment's or a polygon's column is tried on more
_MOST_TRIED = 150
_MANY_VALUES = 10  # from which a column may change from one block to the next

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
            (key, (count, value)) for (key, value), count in pairs.items() if key and value
        )
        # Each row is judged by the others of its group, so a row that is alone shows nothing.
        shared = [group for group in groups.values() if len(group) > 1 or group[0][0] > 1]
        tried = [value for group in shared for count, value in group for _ in range(count)]
        usual = [max(group) for group in shared]
        right = sum(count for count, _ in usual if count > 1)
        if len(tried) < max(FEWEST_ROWS, 0.5 * sample.counts(name).total()):
            continue
        fit, filled = right / len(tried), sample.filled(name)
        is_sure = (
            gain(fit, tried) >= 0.9
            and _has_variety(tried)
            and filled >= 0.9 * sample.filled(source)
        )
        if source in ADDRESS_PARTS:  # only another spelling of it, and not what such roads are like
            alike = sum(n for (key, value), n in pairs.items() if key and is_same(key, value))
            is_sure &= alike >= 0.3 * len(tried)
        else:
            is_sure &= fit >= 0.98
        if fit >= 0.9:
            codes = {value for _, value in usual}
            # A value that keeps coming up without being any key's own is a class, and not a slip.
            has_others = any(n > 2 for value, n in Counter(tried).items() if value not in codes)
            is_code = len(codes) >= 0.9 * len(usual) and not has_others
            yield Candidate(Lookup(name, source, is_code, fit=fit, filled=filled), is_sure)


def same_road_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    name = column.name
    by_road = dict(zip(map(name_key, sample.texts(NAME)), sample.texts(name)))
    by_road.pop("", None)
    values = list(by_road.values())
    is_id = len(set(values)) >= max(3, 0.9 * len(values)) and all(
        map(str.isdigit, filter(None, values))
    )
    rule = SameRoad(name, is_id)
    trial = [(row.cells[name], rule.among(near)) for row, near in sample.with_neighbours(name)]
    if is_id:  # and not one for each segment, which also differs from road to road
        pairs = set(zip(sample.texts(NAME), sample.texts(name)))
        if len(pairs) > 1.2 * len(values):
            return
    yield from _judged(rule, trial, sample, 0.9 if is_id else 0.97, 0.7, 0.2)


def neighbours_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    name = column.name
    if sample.filled(name) < 0.75 or len(sample.counts(name)) > 0.7 * len(sample.rows):
        return

    def trial(rule: Neighbours, rows: Iterable[tuple[Row, list[Row]]]) -> Trial:
        return [(row.cells[name], rule.among(near)) for row, near in rows if row.cells[name]]

    across = trial(Neighbours(name), zip(sample.probes, sample.on_other_roads))
    answered = [stored == value for stored, value in across if value is not None]
    rule = Neighbours(name, may_leave_road=sum(answered) >= 0.6 * len(answered))
    if sample.context.kind is not Kind.SITES:
        yield from _judged(rule, across, sample, 0.9, 0.8)
        return
    rows, counts = sample.with_neighbours(name), sample.counts(name)
    if len(counts) < _MANY_VALUES:
        # A zone's code may differ in only one small corner, most of whose rows are at its edge.
        is_code = all(text.isdigit() and len(text) > 1 for text in counts)
        is_corner = is_code and max(counts.values()) >= 0.97 * counts.total()
        yield from _judged(rule, trial(rule, rows), sample, 0.85, 0.4 if is_corner else 0.8)
        return
    found = list(_judged(rule, trial(rule, rows), sample, 0.96, 0.8)) if rule.may_leave_road else []
    yield from found
    if not any(is_sure for _, is_sure in found):
        rule = replace(rule, must_all_agree=True)
        yield from _judged(rule, trial(rule, rows), sample, 0.95, 0.8, 0.25)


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
        tried = trial(rows)
        # A name that keeps coming up, and that the source never has, shows another set of areas.
        given = {(value or "").casefold() for _, value in tried}
        counts = sample.counts(rule.column)
        has_others = len(counts) < _MANY_VALUES and any(
            value and counts[stored] > 2 and stored.casefold() not in given
            for stored, value in tried
        )
        for candidate in _judged(rule, tried, sample, least_fit, 0.7):
            yield candidate._replace(is_sure=candidate.is_sure and not has_others)


def _has_variety(values: list[str]) -> bool:
    return len(values) - max(Counter(values).values()) >= 3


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
    if fit >= 0.7:
        is_sure = fit >= least_fit and _has_variety(values) and gain(fit, values) >= least_gain
        filled = 1.0 if isinstance(rule, SameRoad) else sample.filled(rule.column)  # blanks count
        yield Candidate(replace(rule, fit=fit, filled=filled), is_sure)
