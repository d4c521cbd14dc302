"""Turns the fixes that findings carry into a plan, for one finding or a whole group."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..checks import finding as actions
from ..checks.catalogue import role_title
from ..checks.collector import label, oldest_first
from ..checks.finding import Finding, Fix
from ..district.buildings import with_their_buildings
from ..district.district import District
from ..errors import AddressingError, not_none
from ..language import labelled, tr
from ..lists import group_by
from ..model.features import SIDES, Kind, Segment, Site, shape_of
from ..network.road import Road
from ..numbering.ranges import ranges_of
from ..records.addresses import FormerAddress
from .addresses.assign import assign
from .addresses.bulk import number_many
from .addresses.renumber import change_count_note, reverse_direction, swap_sides
from .addresses.replacement_number import replacement_numbers
from .name_values import site_name_values
from .plan import Comparison, Edit, Plan, combined, district_after
from .roads.renaming import rename_site
from .segments.computed_ranges import RANGE_ROLES, range_text, write_ranges
from .segments.lines import require_line
from .segments.range_values import changes

Fixes = list[tuple[Finding, Fix]]


def fix_plan(district: District, findings: Iterable[Finding]) -> Plan:
    """Returns one plan for the findings that have a fix. Each kind of fix builds on the last."""
    fixes = [(finding, finding.fix) for finding in findings if finding.fix]
    for finding, _ in fixes:
        _require_features(district, finding)
    by_action = group_by(fixes, lambda pair: pair[1].action)
    steps: dict[str, Callable[[District, Fixes], list[Plan]]] = {
        actions.SNAP: _snap,
        actions.RESPELL: _respell,
        actions.SET: _set,
        actions.SET_COLUMNS: _set_columns,
        actions.REVERSE: partial(_by_road, action=reverse_direction),
        actions.SWAP: partial(_by_road, action=swap_sides),
        actions.NUMBER: _number,
        actions.FILL_RANGES: _fill_ranges,
    }
    labels = {fix.label for _, fix in fixes}
    title = labels.pop() if len(labels) == 1 else tr("Fix findings")
    plans: list[Plan] = []
    before = district
    for action, step in steps.items():
        if action in by_action:
            district = district_after(district, plans[-1]) if plans else district
            plans.append(combined(title, step(district, by_action[action])))
    plan = _without_interim_addresses(before, combined(title, plans))
    if not plan:
        raise AddressingError(" ".join(plan.notes[:3]) or tr("There is no safe fix for this."))
    return plan


def _require_features(district: District, finding: Finding) -> None:
    has_sites = all(fid in district.sites for fid in finding.sites)
    if not has_sites or any(fid not in district.segments for fid in finding.segments):
        raise AddressingError(tr("The layers have changed since this was found. Check again."))


def _without_interim_addresses(district: District, plan: Plan) -> Plan:
    """Keeps only the first former address of a site that the plan changes twice."""
    edited = [e.fid for e in plan.edits if e.kind is Kind.SITES and e.fid is not None]
    had = Counter((site.civic_number, site.name, site.unit) for site in district.sites.many(edited))
    seen: set[str] = set()
    put = []
    for record in plan.put:
        if isinstance(record, FormerAddress):
            address = record.civic_number, record.road, record.unit
            # A site with no id is known here only by the address that it had.
            if record.site in seen or not (record.site or had[address]):
                continue
            had[address] = max(0, had[address] - 1)
            if record.site:
                seen.add(record.site)
        put.append(record)
    return replace(plan, put=tuple(put))


def _set(district: District, fixes: Fixes) -> list[Plan]:
    wanted: dict[tuple[Kind, int], dict[str, Any]] = defaultdict(dict)
    plans = []
    for finding, fix in fixes:
        # Each was worked out from the values as they stand, so two on one field do not add up.
        if any(wanted[v.kind, v.fid].get(v.role, v.value) != v.value for v in fix.values):
            note = tr("Not fixed this time: {0}").format(finding.message)
            plans.append(Plan("", notes=(note,)))
            continue
        for value in fix.values:
            wanted[value.kind, value.fid][value.role] = value.value
    for (kind, fid), values in wanted.items():
        old = district.sites[fid] if kind is Kind.SITES else district.segments[fid]
        if values := changes(old, values):
            rows = tuple(_comparisons(old, values))
            plans.append(Plan("", (Edit(kind, fid, values),), comparisons=rows))
    return plans


def _set_columns(district: District, fixes: Fixes) -> list[Plan]:
    plans = []
    for _, fix in fixes:
        kind, fid = fix.values[0][:2]
        feature = district.sites[fid] if kind is Kind.SITES else district.segments[fid]
        rows = tuple(
            Comparison(v.old, str(v.value), labelled(label(feature), v.role), shape_of(feature))
            for v in fix.values
        )
        edit = Edit(kind, fid, columns={value.role: str(value.value) for value in fix.values})
        plans.append(Plan("", (edit,), comparisons=rows))
    return plans


def _comparisons(old: Segment | Site, values: dict[str, Any]) -> Iterable[Comparison]:
    name, shape = old.address if isinstance(old, Site) else old.name, shape_of(old)
    if isinstance(old, Segment) and values.keys() & RANGE_ROLES:
        yield Comparison(range_text(old), range_text(old._replace(**values)), name, shape)
    for role in sorted(values.keys() - RANGE_ROLES):
        yield Comparison(getattr(old, role), values[role], labelled(name, role_title(role)), shape)


def _snap(district: District, fixes: Fixes) -> list[Plan]:
    """Moves each loose end, and no other vertex, onto the road that it nearly meets."""
    shapes: dict[int, BaseGeometry] = {}
    for finding, fix in fixes:
        fid = finding.segments[0]
        shape = shapes.get(fid) or require_line(district.segments[fid])
        xy = shapely.get_coordinates(shape)
        to_start, to_end = np.hypot(*(xy[[0, -1]] - not_none(finding.xy)).T)
        xy[0 if to_start <= to_end else -1] = fix.to
        shapes[fid] = shapely.set_coordinates(shape, xy)
    plans = []
    for fid, shape in shapes.items():
        row = Comparison(tr("Loose end"), tr("Joined"), district.segments[fid].name, shape)
        plans.append(Plan("", (Edit(Kind.ROADS, fid, shape=shape),), comparisons=(row,)))
    return plans


def _respell(district: District, fixes: Fixes) -> list[Plan]:
    plans = []
    for finding, fix in fixes:
        if not (road := district.road_at(fix.name, not_none(finding.xy))):
            raise AddressingError(tr("No road is called {0}.").format(fix.name))
        values = site_name_values(district, road)
        for site in district.sites.many(finding.sites[: finding.blamed]):
            plans.append(rename_site(district, site, values, tr("Road name corrected")))
    return plans


def _roads(district: District, fixes: Fixes) -> list[Road]:
    roads = (
        road
        for finding, _ in fixes
        for road in district.network.roads_of(finding.segments[0])
        if road.name == finding.road
    )
    return list(dict.fromkeys(roads))


def _by_road(
    district: District, fixes: Fixes, action: Callable[[District, Road], Plan]
) -> list[Plan]:
    plans = []
    for road in _roads(district, fixes):
        try:
            plan = action(district, road)
            plans.append(replace(plan, notes=plan.notes[1:]))  # the first is its own count
        except AddressingError as error:
            plans.append(Plan("", notes=(labelled(road.name, error),)))
    return [*plans, _count_note(plans)]


def _count_note(plans: list[Plan]) -> Plan:
    whole = combined("", plans)
    is_readdressed = any(isinstance(record, FormerAddress) for record in whole.put)
    return Plan("", notes=(change_count_note(whole),) if is_readdressed else ())


def _number(district: District, fixes: Fixes) -> list[Plan]:
    plans, reason = [], tr("Corrected in review")
    sites = district.sites.many(_to_renumber(district, fixes))
    for units, proposal in replacement_numbers(district, [site for site in sites if site.number]):
        if proposal.number:
            plans += [assign(district, site, proposal, reason=reason) for site in units]
        else:
            note = f"{units[0].address or units[0].name} {proposal.problem}".strip()
            plans.append(Plan("", notes=(note,)))
    plans.append(_count_note(plans))
    if unnumbered := [site for site in sites if not site.number]:
        renumbering = combined("", plans)
        after = district_after(district, renumbering) if renumbering else district
        plans.append(number_many(after, unnumbered))
    return plans


def _to_renumber(district: District, fixes: Fixes) -> list[int]:
    """Returns the sites to renumber. Of duplicates that are all at fault, the oldest is spared."""
    fids = {finding.sites[0] for finding, _ in fixes}
    faulty = {finding.sites[0] for finding, _ in fixes if finding.code != "duplicate-address"}
    oldest = {
        min(finding.sites, key=oldest_first)
        for finding, _ in fixes
        if finding.code == "duplicate-address" and fids.issuperset(finding.sites)
    }
    if "unit" not in district.sites.roles:  # its stacked points are units, and not duplicates
        stacked = with_their_buildings(district, district.sites.many(sorted(faulty)))
        fids.update(site.fid for site in stacked)
    return sorted(fids - (oldest - faulty))


def _fill_ranges(district: District, fixes: Fixes) -> list[Plan]:
    """Fills the sides that have no range. A range that somebody entered is never replaced."""
    roads = _roads(district, fixes)
    ranges = ranges_of(district, roads)
    for segment in (segment for road in roads for segment in road.segments):
        ranges.update(((segment.fid, s), ends) for s in SIDES if (ends := segment.range_on(s)))
    return [write_ranges(district, roads, ranges, {fid for f, _ in fixes for fid in f.segments})]
