"""Turns the fix that a check suggests with a finding into a plan."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import numpy as np
import shapely

from ..checks import finding as actions
from ..checks.catalogue import role_title
from ..checks.collector import label
from ..checks.finding import Finding, Fix
from ..district.buildings import building_of
from ..district.district import District
from ..editing.addresses.assign import assign
from ..editing.addresses.bulk import number_many
from ..editing.addresses.renumber import reverse_direction, swap_sides
from ..editing.addresses.replacement_number import replacement_numbers
from ..editing.name_values import site_name_values
from ..editing.plan import Comparison, Edit, Plan, combined
from ..editing.roads.renaming import rename_site
from ..editing.segments.computed_ranges import RANGE_ROLES, range_text, write_ranges
from ..editing.segments.lines import require_line
from ..editing.segments.range_values import changes
from ..errors import AddressingError, not_none
from ..language import labelled, tr
from ..model.features import SIDES, Kind, Segment, Site, shape_of
from ..network.road import Road
from ..numbering.ranges import ranges_of


def suggested_plan(district: District, finding: Finding, fix: Fix) -> Plan:
    """Returns the fix as a plan, which has not been tried. Raises if it cannot be worked out."""
    makers: dict[str, Callable[[District, Finding, Fix], Iterable[Plan]]] = {
        actions.SNAP: _snap,
        actions.RESPELL: _respell,
        actions.SET: _set,
        actions.SET_COLUMNS: _set_columns,
        actions.REVERSE: partial(_by_road, action=reverse_direction),
        actions.SWAP: partial(_by_road, action=swap_sides),
        actions.NUMBER: _number,
        actions.FILL_RANGES: _fill_ranges,
    }
    return combined(fix.label, makers[fix.action](district, finding, fix))


def _set(district: District, _: Finding, fix: Fix) -> Iterable[Plan]:
    wanted: dict[tuple[Kind, int], dict[str, Any]] = defaultdict(dict)
    for value in fix.values:
        wanted[value.kind, value.fid][value.role] = value.value
    for (kind, fid), values in wanted.items():
        old = district.sites[fid] if kind is Kind.SITES else district.segments[fid]
        if values := changes(old, values):
            yield Plan("", (Edit(kind, fid, values),), comparisons=tuple(_comparisons(old, values)))


def _set_columns(district: District, _: Finding, fix: Fix) -> Iterable[Plan]:
    kind, fid = fix.values[0][:2]
    feature = district.sites[fid] if kind is Kind.SITES else district.segments[fid]
    rows = tuple(
        Comparison(v.old, str(v.value), labelled(label(feature), v.role), shape_of(feature))
        for v in fix.values
    )
    edit = Edit(kind, fid, columns={value.role: str(value.value) for value in fix.values})
    yield Plan("", (edit,), comparisons=rows)


def _comparisons(old: Segment | Site, values: dict[str, Any]) -> Iterable[Comparison]:
    name, shape = label(old), shape_of(old)
    if isinstance(old, Segment) and values.keys() & RANGE_ROLES:
        yield Comparison(range_text(old), range_text(old._replace(**values)), name, shape)
    for role in sorted(values.keys() - RANGE_ROLES):
        yield Comparison(getattr(old, role), values[role], labelled(name, role_title(role)), shape)


def _snap(district: District, finding: Finding, fix: Fix) -> Iterable[Plan]:
    """Moves the loose end, and no other vertex, onto the road that it nearly meets."""
    segment = district.segments[finding.segments[0]]
    xy = shapely.get_coordinates(require_line(segment))
    to_start, to_end = np.hypot(*(xy[[0, -1]] - not_none(finding.xy)).T)
    xy[0 if to_start <= to_end else -1] = fix.to
    shape = shapely.set_coordinates(require_line(segment), xy)
    row = Comparison(tr("Loose end"), tr("Joined"), label(segment), shape)
    yield Plan("", (Edit(Kind.ROADS, segment.fid, shape=shape),), comparisons=(row,))


def _respell(district: District, finding: Finding, fix: Fix) -> Iterable[Plan]:
    if not (road := district.road_at(fix.name, not_none(finding.xy))):
        raise AddressingError(tr("No road is called {0}.").format(fix.name))
    values = site_name_values(district, road)
    for site in district.sites.many(finding.sites[: finding.blamed]):
        yield rename_site(district, site, values, tr("Road name corrected"))


def _roads(district: District, finding: Finding) -> list[Road]:
    roads = district.network.roads_of(finding.segments[0])
    return [road for road in roads if road.name == finding.road]


def _by_road(
    district: District, finding: Finding, _: Fix, action: Callable[[District, Road], Plan]
) -> Iterable[Plan]:
    return [action(district, road) for road in _roads(district, finding)]


def _number(district: District, finding: Finding, _: Fix) -> Iterable[Plan]:
    site = district.sites[finding.sites[0]]
    if not site.number:
        plan = number_many(district, [site])
        if not plan:
            raise AddressingError(plan.notes[-1])
        yield Plan("", plan.edits, plan.put, comparisons=plan.comparisons)
        return
    # With no field for units, the points on one spot are a building's units, and not duplicates.
    is_whole = "unit" not in district.sites.roles and finding.code != "duplicate-address"
    sites = building_of(district, site) if is_whole else [site]
    for units, proposal in replacement_numbers(district, sites):
        if not proposal.number:
            raise AddressingError(proposal.problem)
        for unit in units:
            yield assign(district, unit, proposal, reason=tr("Corrected in review"))


def _fill_ranges(district: District, finding: Finding, _: Fix) -> Iterable[Plan]:
    """Fills the sides that have no range. A range that somebody entered is never replaced."""
    roads = _roads(district, finding)
    ranges = ranges_of(district, roads)
    for segment in (segment for road in roads for segment in road.segments):
        ranges.update(((segment.fid, s), ends) for s in SIDES if (ends := segment.range_on(s)))
    yield write_ranges(district, roads, ranges, finding.segments)
