"""Finds the columns that hold coordinates, a length, or what is at a segment's ends."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...model.features import Kind, shape_of
from .geometry import (
    END,
    MIDDLE,
    START,
    UNITS,
    Coordinate,
    CrossStreet,
    Length,
    Measure,
    Node,
    end_of,
    numbers_in,
    points_along,
)
from .rows import NAME, Column, name_part
from .rule import Candidate
from .sample import FEWEST_ROWS, Sample

_TOLERANCE = 50.0  # metres between a point and its stored coordinate
_USUAL_ERROR = 5.0  # metres, which half the rows must be within
_MOST_TRIED = 80

Shapes = Sequence[BaseGeometry | None]


def measures_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    name = column.name
    rows = [row for row in sample.having(name, 200) if shape_of(row.feature) is not None]
    texts = [row.cells[name] for row in rows]
    stored = numbers_in(texts)
    known = np.isfinite(stored) & (stored != 0)
    if len(set(stored[known].tolist())) < max(2, 0.3 * len(rows)):
        return
    shapes = [shape_of(row.feature) for row, is_known in zip(rows, known) if is_known]
    places = sorted(len(text.partition(".")[2]) for text in texts)
    decimals = min(10, places[len(places) * 3 // 4])
    is_line = sample.context.kind is Kind.ROADS
    rule: Measure | None = (
        _length(name, decimals, stored[known], shapes, sample) if is_line else None
    )
    for share in (MIDDLE, START, END) if is_line else (MIDDLE,):
        rule = rule or _coordinate(name, decimals, stored[known], shapes, share, sample)
    if rule:
        fit = float(rule.is_near(stored[known], rule.measured(shapes, sample.context)).mean())
        yield Candidate(replace(rule, fit=fit, filled=sample.filled(name)), fit >= 0.7)


def _length(
    column: str, decimals: int, stored: np.ndarray, shapes: Shapes, sample: Sample
) -> Length | None:
    context = sample.context
    rules = [Length(column, decimals, "", unit) for unit in UNITS]
    rules += [Length(column, decimals, crs) for crs in context.projections.usual()]

    def error(rule: Length) -> float:
        errors = np.abs(rule.measured(shapes, context) - stored) - 0.5 * 10.0**-decimals
        return float(np.median(np.nan_to_num(errors.clip(0) / np.abs(stored), nan=1)))

    best = min(rules, key=error)
    return best if error(best) <= 0.01 else None


def _coordinate(
    column: str, decimals: int, stored: np.ndarray, shapes: Shapes, share: float, sample: Sample
) -> Coordinate | None:
    projections, xy = sample.context.projections, points_along(shapes, share)

    def best_of(crss: Sequence[str], good_enough: float) -> Coordinate | None:
        least, best = _USUAL_ERROR, None
        for crs in crss:
            projected = projections.project(crs, np.vstack([xy, xy[0] + np.eye(2)]))
            per_metre = np.hypot(*(projected[-2:] - projected[0]))
            for axis in (0, 1):
                errors = np.abs(projected[:-2, axis] - stored) - 0.5 * 10.0**-decimals
                error = np.median(errors) / per_metre[axis]
                if error < least and 10.0**-decimals < 200 * per_metre[axis]:
                    tolerance = float(_TOLERANCE * per_metre[axis])
                    least, best = error, Coordinate(column, decimals, crs, axis, tolerance, share)
            if least <= good_enough:
                break
        return best

    if rule := best_of(projections.usual(), 0.01):
        return rule
    if not _is_projected(stored, xy):
        return None
    return best_of(projections.local((xy[0, 0], xy[0, 1])), 1.0)


def _is_projected(stored: np.ndarray, xy: np.ndarray) -> bool:
    """Whether the values rise steadily across the map, by about one for each metre or foot."""
    if len(stored) < FEWEST_ROWS or np.median(np.abs(stored)) < 5000:
        return False
    terms, kept = np.column_stack([xy - xy.mean(axis=0), np.ones(len(xy))]), slice(None)
    for _ in range(3):  # each time without the worst, which may be stale
        weights = np.linalg.lstsq(terms[kept], stored[kept], rcond=None)[0]
        errors = np.abs(terms @ weights - stored)
        kept = errors <= np.quantile(errors, 0.75)
    slope = np.hypot(*weights[:2])
    is_steady = np.median(errors) <= 0.01 * np.std(stored[kept])
    return bool(is_steady and (0.9 < slope < 1.1 or 3.1 < slope < 3.5))


def ends_for(column: Column, sample: Sample) -> Iterator[Candidate]:
    """Yields rules for a column that holds the junction, or the cross street, at an end."""
    name, counts = column.name, sample.counts(column.name)
    if sample.context.kind is not Kind.ROADS or len(counts) < max(3, 0.1 * counts.total()):
        return
    if all(map(str.isdigit, list(counts)[:50])):
        yield from _nodes(name, sample)
    elif sample.filled(name) >= 0.5:
        yield from _cross_streets(name, sample)


def _nodes(column: str, sample: Sample) -> Iterator[Candidate]:
    values, rows = sample.counts(column).keys(), sample.having(column, _MOST_TRIED)
    partners = [
        other
        for other in sample.columns
        if other != column and not sample.columns[other].role
        if len(values & sample.counts(other).keys()) >= 0.02 * len(values)
    ]
    for partner, share in product(partners, (START, END)):
        rule, trial = Node(column, share, partner), Counter[bool]()
        for row in rows:
            end = end_of(row, share)
            if end is None or row.cells[column] == row.cells[partner]:
                continue
            others = sample.context.segments_near(end, 1.0, is_after=False)
            texts = {rule.stored_at(o, end) for o in others if o.feature.fid != row.feature.fid}
            if texts := texts - {None, ""}:
                trial[texts == {row.cells[column]}] += 1
            if trial[False] > 10 + trial[True]:
                break
        if trial.total() >= 3 and (fit := trial[True] / trial.total()) >= 0.75:
            yield Candidate(replace(rule, fit=fit, filled=sample.filled(column)), True)


def _cross_streets(column: str, sample: Sample) -> Iterator[Candidate]:
    rows = sample.having(column, _MOST_TRIED)
    roads = set(map(_first_word, sample.counts(NAME)))
    if sum(_first_word(row.cells[column]) in roads for row in rows) < 0.2 * len(rows):
        return
    case = "upper" if all(row.cells[column].isupper() for row in rows) else ""
    for share in (START, END):
        rule = CrossStreet(column, share, case)
        met = [(row, names) for row in rows if (names := rule.names(row, sample.context))]
        right = sum(_first_word(row.cells[column]) in map(_first_word, names) for row, names in met)
        if len(met) >= FEWEST_ROWS and (fit := right / len(met)) >= 0.6:
            yield Candidate(replace(rule, fit=fit, filled=sample.filled(column)), fit >= 0.75)


def _first_word(name: str) -> str:
    """Returns enough to know a cross street by, since its type is often shortened in another way."""
    return name_part("@base_name", name).casefold().partition(" ")[0]
