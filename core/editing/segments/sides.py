"""Fills each side's community, ESN and postcode from polygons, and splits at their boundaries."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ...district.district import District
from ...errors import AddressingError
from ...language import labelled, tr
from ...lists import group_pairs
from ...model.features import PLACE_ROLES, RETIRED, SIDES, Kind, LineShape, Segment, Zone, side_role
from ...network.line import Line
from ...progress import Progress, no_progress, sub_progress, with_progress
from ..plan import Comparison, Edit, Plan
from ..ticks import in_parts
from .flipping import sided_titles, sides_text
from .lines import cut_at, measured, require_line, usable_cuts
from .range_values import changes, listed, road_label
from .splitting import split_at

# A side is looked up this far from the centreline, so a boundary drawn nearer runs along it.
_ASIDE = 5.0
_SHORTEST_RUN = 15.0  # a shorter stretch in another polygon is an overshoot
_ONE_CROSSING = 60.0  # an oblique boundary reaches the two sides within this of the centreline
_DISPUTED = "\0"  # where polygons with different values overlap


class Run(NamedTuple):
    """A stretch of one segment with the same polygons beside it."""

    start: float
    end: float
    values: dict[str, Any]  # by sided role; "" outside every polygon


def fill_sides(
    district: District,
    fids: Iterable[int] | None = None,
    zones: Iterable[Zone] | None = None,
    roles: Collection[str] = PLACE_ROLES,
    split: bool = True,
    one_field: Collection[str] = (),
    progress: Progress = no_progress,
) -> Plan:
    """Plans the sides' values for these segments or all, from `zones` or the district's own.

    A side outside every polygon keeps its value. Without `split`, a segment that a boundary
    crosses takes the values of its longest stretch. `one_field` are the roles for which the layer
    has one field to serve both sides: they are left where the two sides differ.
    """
    zones = list(district.zones if zones is None else zones)
    areas = Areas(zones, [r for r in roles if side_role(SIDES[0], r) in district.segments.roles])
    if not areas.roles:
        message = tr(
            "The polygons and the roads have no community, ESN or postcode field in common. Choose the fields in the settings."
        )
        raise AddressingError(message)
    chosen = district.segments if fids is None else map(district.segments.__getitem__, fids)
    in_use = [segment for segment in chosen if segment.status != RETIRED]
    segments = [segment for segment in in_use if segment.shape is not None]
    plans = []
    problems: dict[str, list[str]] = defaultdict(list)
    all_runs = areas.runs(list(map(require_line, segments)), sub_progress(progress, 0, 0.7))
    for segment, runs in with_progress(
        list(zip(segments, all_runs)), sub_progress(progress, 0.7, 1)
    ):
        if not split and len(runs) > 1:
            problems["crossed"].append(road_label(segment))
            runs = [max(runs, key=lambda run: run.end - run.start)]
        resolved = []
        for run in runs:
            values, kinds = _values_to_write(segment, run, one_field)
            resolved.append(run._replace(values=values))
            for kind in kinds:
                problems[kind].append(road_label(segment))
        plans.append(_filled(district, segment, resolved))
    problems["roads"] = [str(segment.fid) for segment in in_use if segment.shape is None]
    problems["zones"] = [str(zone.fid) for zone in zones if zone.shape is None]
    plan = in_parts(tr("Fill the sides from polygons"), plans)
    summary = tr("Segments that change: {changed}. Of those, split at a boundary: {split}.").format(
        changed=sum(map(bool, plans)),
        split=len({edit.copy_of for edit in plan.edits} - {None}),
    )
    return replace(plan, notes=(summary, *_notes(problems), *plan.notes))


class Areas:
    """Finds which polygons lie beside lines. `roles` are those that some polygon has."""

    def __init__(self, zones: Iterable[Zone], roles: Iterable[str] = PLACE_ROLES) -> None:
        self.zones = [zone for zone in zones if zone.shape is not None]
        self.roles = [role for role in roles if any(getattr(zone, role) for zone in self.zones)]
        self._shapes = shapely.make_valid(np.array([zone.shape for zone in self.zones], object))
        rings = shapely.get_rings(shapely.get_parts([zone.shape for zone in self.zones]))
        xy, owners = shapely.get_coordinates(rings, return_index=True)
        edges = np.stack([xy[:-1], xy[1:]], axis=1)[owners[:-1] == owners[1:]]
        self._edges = shapely.STRtree(shapely.linestrings(edges))

    def runs(
        self, shapes: Sequence[LineShape], progress: Progress = no_progress
    ) -> list[list[Run]]:
        """Returns each line's stretches, in order."""
        if not shapes:
            return []
        near = group_pairs(self._edges.query(shapes, "dwithin", _ASIDE + 0.01).T.tolist())
        # A line that is clear of every boundary has one value all over.
        probes = [shapely.get_coordinates(shapely.point_on_surface(shapes)).repeat(2, axis=0)]
        stretches = {}
        for row, edges in with_progress(list(near.items()), progress):
            line = measured(shapes[row])
            stretches[row] = list(pairwise([0.0, *self._crossings(line, edges), line.length]))
            for middle in np.mean(stretches[row], axis=1):
                east, north = line.heading(middle) * _ASIDE
                probes.append(line.at(middle) + np.array([(-north, east), (north, -east)]))
        values = self._values_at(np.vstack(probes))
        runs = [[Run(0, shape.length, beside)] for shape, beside in zip(shapes, values)]
        rest = iter(values[len(shapes) :])
        for row, limits in stretches.items():
            runs[row] = _without_slivers([Run(start, end, next(rest)) for start, end in limits])
        return runs

    def _crossings(self, line: Line, edges: list[int]) -> list[float]:
        """Returns where a boundary crosses the line, or turns away after running along it."""
        boundary = shapely.multilinestrings(self._edges.geometries[edges])

        def meets(shape: BaseGeometry) -> list[float]:
            xy = shapely.get_coordinates(shapely.intersection(shape, boundary))
            return line.locate(xy).measure.tolist() if len(xy) else []

        cuts = meets(line.shape)
        for aside in (_ASIDE, -_ASIDE):
            beside = meets(line.shape.offset_curve(aside))
            cuts += [m for m in beside if all(abs(m - cut) > _ONE_CROSSING for cut in cuts)]
        return usable_cuts(line, cuts)

    def _values_at(self, xy: np.ndarray) -> list[dict[str, str]]:
        """Returns the values for each pair of points in `xy`, which are left and then right."""
        blank = {side_role(side, role): "" for side in SIDES for role in self.roles}
        values = [dict(blank) for _ in range(len(xy) // 2)]
        hits = shapely.STRtree(shapely.points(xy)).query(self._shapes, "intersects")
        for zone, probe in hits.T.tolist():
            for role in self.roles:
                if value := getattr(self.zones[zone], role):
                    pair, sided = values[probe // 2], side_role(SIDES[probe % 2], role)
                    pair[sided] = value if pair[sided] in ("", value) else _DISPUTED
        return values


def known_values(run: Run) -> dict[str, str]:
    return {role: value for role, value in run.values.items() if value not in ("", _DISPUTED)}


def _joined(runs: list[Run], key: Callable[[Run], object]) -> list[Run]:
    groups = (list(group) for _, group in groupby(runs, key))
    return [group[0]._replace(end=group[-1].end) for group in groups]


def _without_slivers(runs: list[Run]) -> list[Run]:
    while len(runs := _joined(runs, lambda run: run.values)) > 1:
        lengths = [run.end - run.start for run in runs]
        index = int(np.argmin(lengths))
        if lengths[index] >= _SHORTEST_RUN:
            break
        beside = [other for other in (index - 1, index + 1) if 0 <= other < len(runs)]
        runs[index] = runs[index]._replace(values=runs[max(beside, key=lengths.__getitem__)].values)
    return runs


def _values_to_write(
    segment: Segment, run: Run, one_field: Collection[str]
) -> tuple[dict[str, str], set[str]]:
    """Returns the values to write, and the kinds of problem with the rest."""
    values = known_values(run)
    unknown = run.values.keys() - values.keys()
    problems = {"disputed" if run.values[role] else "outside" for role in unknown}
    for role in one_field:
        pair = [side_role(side, role) for side in SIDES]
        both_sides = {values.pop(sided) for sided in pair if sided in values}
        if len(both_sides) > 1:
            problems.add("one field")
        elif both_sides:
            values.update(dict.fromkeys(pair, both_sides.pop()))
    # ALDER and Alder are one community, and 00308 and 308 one zone.
    for role, value in values.items():
        if (old := getattr(segment, role)).casefold().lstrip("0") == value.casefold().lstrip("0"):
            values[role] = old or value
    return values, problems


def _filled(district: District, segment: Segment, runs: list[Run]) -> Plan:
    runs = _joined(runs, lambda run: changes(segment, run.values))
    cuts, line = [run.end for run in runs[:-1]], require_line(segment)
    rows = []
    for run, shape in zip(runs, cut_at(line, cuts) if cuts else [line]):
        changed = changes(segment, run.values)
        for role in PLACE_ROLES:
            if any(side_role(side, role) in changed for side in SIDES):
                new = sides_text(segment._replace(**changed), role)
                note = labelled(road_label(segment), sided_titles()[role])
                rows.append(Comparison(sides_text(segment, role), new, note, shape))
    if cuts:
        plan = split_at(district, segment, cuts, [run.values for run in runs])
        return replace(plan, comparisons=(*plan.comparisons, *rows))
    edit = Edit(Kind.ROADS, segment.fid, changes(segment, runs[0].values))
    return Plan("", (edit,) if edit.values else (), comparisons=tuple(rows))


def _notes(problems: dict[str, list[str]]) -> list[str]:
    messages = {
        "outside": tr("Left as they are where no polygon has a value ({count}): {which}"),
        "disputed": tr("Left as they are where polygons overlap and disagree ({count}): {which}"),
        "one field": tr(
            "Not changed, because their sides differ and one field serves both ({count}): {which}"
        ),
        "crossed": tr("Crossed by a boundary, and not split ({count}): {which}"),
        "roads": tr("Segments with no usable geometry ({count}). Their IDs: {which}"),
        "zones": tr("Polygons with no usable geometry ({count}). Their IDs: {which}"),
    }
    return [
        message.format(count=len(problems[kind]), which=listed(problems[kind]))
        for kind, message in messages.items()
        if problems[kind]
    ]
