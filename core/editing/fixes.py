"""Turns the fixes that findings carry into a plan, for one finding or a whole group."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..checks import finding as actions
from ..checks.catalogue import role_title
from ..checks.finding import Finding, Fix, Value
from ..district.buildings import with_their_buildings
from ..district.district import District
from ..errors import AddressingError
from ..language import labelled, tr
from ..model.features import SIDES, Kind, Site, shape_of
from ..network.road import Road
from ..numbering.ranges import ranges_of
from ..records.addresses import FormerAddress
from .addresses.assign import assign
from .addresses.bulk import number_many
from .addresses.renumber import changing_note, reverse_direction, swap_sides
from .addresses.replacement_number import refit
from .name_values import site_name_values
from .plan import Comparison, Edit, Plan, combined, try_on
from .roads.renaming import rename_site
from .segments.computed_ranges import RANGE_ROLES, range_text, write_ranges

Mendable = list[tuple[Finding, Fix]]


def fix_plan(district: District, findings: Iterable[Finding]) -> Plan:
    """Findings with no fix are passed over. Each kind of fix sees the outcome of those before it."""
    by_action: dict[str, Mendable] = defaultdict(list)
    for finding in findings:
        if finding.fix:
            _require_features(district, finding)
            by_action[finding.fix.action].append((finding, finding.fix))
    steps = {
        actions.SNAP: _snap,
        actions.RESPELL: _respell,
        actions.SET: _set,
        actions.REVERSE: lambda place, own: _by_road(place, own, reverse_direction),
        actions.SWAP: lambda place, own: _by_road(place, own, swap_sides),
        actions.NUMBER: _number,
        actions.FILL_RANGES: _fill_ranges,
    }
    labels = {fix.label for own in by_action.values() for _, fix in own}
    title = labels.pop() if len(labels) == 1 else tr("Fix findings")
    plans: list[Plan] = []
    before = district
    for action, step in steps.items():
        if action in by_action:
            district = try_on(district, plans[-1]) if plans else district
            plans.append(combined(title, step(district, by_action[action])))
    plan = _with_first_formers(before, combined(title, plans))
    if not plan:
        raise AddressingError(" ".join(plan.notes[:3]) or tr("There is no safe fix for this."))
    return plan


def _require_features(district: District, finding: Finding) -> None:
    if any(fid not in district.sites for fid in finding.sites) or any(
        fid not in district.segments for fid in finding.segments
    ):
        raise AddressingError(tr("The layers have changed since this was found. Check again."))


def _with_first_formers(district: District, plan: Plan) -> Plan:
    """A site changed twice has one former address: the second never left the preview."""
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
            had[address] -= bool(had[address])
            seen.update(filter(None, [record.site]))
        put.append(record)
    return replace(plan, put=tuple(put))


def _set(district: District, mendable: Mendable) -> list[Plan]:
    changes: dict[tuple[Kind, int], dict[str, Any]] = defaultdict(dict)
    plans = []
    for finding, fix in mendable:
        # Each was worked out from the values as they stand, so two on one field do not add up.
        if any(changes[v.kind, v.fid].get(v.role, v.value) != v.value for v in fix.values):
            note = tr("Left for another pass: {0}").format(finding.message)
            plans.append(Plan("", notes=(note,)))
            continue
        value: Value
        for value in fix.values:
            changes[value.kind, value.fid][value.role] = value.value
    for (kind, fid), values in changes.items():
        old = district.table(kind)[fid]
        if values := {role: v for role, v in values.items() if getattr(old, role) != v}:
            rows = tuple(_comparisons(old, values))
            plans.append(Plan("", (Edit(kind, fid, values),), comparisons=rows))
    return plans


def _comparisons(old: Any, values: dict[str, Any]) -> Iterable[Comparison]:
    name, shape = old.address if isinstance(old, Site) else old.name, shape_of(old)
    if values.keys() & RANGE_ROLES:
        yield Comparison(range_text(old), range_text(old._replace(**values)), name, shape)
    for role in sorted(values.keys() - RANGE_ROLES):
        yield Comparison(getattr(old, role), values[role], labelled(name, role_title(role)), shape)


def _snap(district: District, mendable: Mendable) -> list[Plan]:
    """Only the end vertex moves."""
    shapes: dict[int, Any] = {}
    for finding, fix in mendable:
        fid = finding.segments[0]
        shape = shapes.get(fid, district.segments[fid].shape)
        xy = shapely.get_coordinates(shape)
        xy[[0, -1][int(np.hypot(*(xy[[0, -1]] - finding.xy).T).argmin())]] = fix.to
        shapes[fid] = shapely.transform(shape, lambda _, moved=xy: moved)
    return [
        Plan(
            "",
            (Edit(Kind.ROADS, fid, shape=shape),),
            comparisons=(
                Comparison(tr("Loose end"), tr("Joined"), district.segments[fid].name, shape),
            ),
        )
        for fid, shape in shapes.items()
    ]


def _respell(district: District, mendable: Mendable) -> list[Plan]:
    plans = []
    for finding, fix in mendable:
        spot = shapely.Point(finding.xy)
        road = min(
            district.roads_called(fix.name), key=lambda r: r.line.shape.distance(spot), default=None
        )
        if not road:
            raise AddressingError(tr("No road is called {0}.").format(fix.name))
        values = site_name_values(district, road)
        for site in district.sites.many(finding.sites[: finding.blamed]):
            plans.append(rename_site(district, site, values, tr("Road name corrected")))
    return plans


def _roads(district: District, mendable: Mendable) -> list[Road]:
    found = (
        road
        for finding, _ in mendable
        for road in district.network.roads_of(finding.segments[0])
        if road.name == finding.road
    )
    return list(dict.fromkeys(found))


def _by_road(district: District, mendable: Mendable, action: Any) -> list[Plan]:
    plans = []
    for road in _roads(district, mendable):
        try:
            plan = action(district, road)
            plans.append(replace(plan, notes=plan.notes[1:]))  # the first is its own count
        except AddressingError as error:
            plans.append(Plan("", notes=(labelled(road.name, error),)))
    return [*plans, _changing(plans)]


def _changing(plans: list[Plan]) -> Plan:
    whole = combined("", plans)
    is_readdressed = any(isinstance(record, FormerAddress) for record in whole.put)
    return Plan("", notes=(changing_note(whole),) * is_readdressed)


def _number(district: District, mendable: Mendable) -> list[Plan]:
    plans, reason = [], tr("Corrected in review")
    sites = district.sites.many(_to_renumber(district, mendable))
    for units, proposal in refit(district, [site for site in sites if site.number]):
        if proposal.number:
            plans += [assign(district, site, proposal, reason=reason) for site in units]
        else:
            note = f"{units[0].address or units[0].name} {proposal.problem}".strip()
            plans.append(Plan("", notes=(note,)))
    plans.append(_changing(plans))
    if unnumbered := [site for site in sites if not site.number]:
        renumbering = combined("", plans)
        plans.append(
            number_many(try_on(district, renumbering) if renumbering else district, unnumbered)
        )
    return plans


def _to_renumber(district: District, mendable: Mendable) -> list[int]:
    """Where every holder of one address is to blame, the oldest keeps it."""
    fids = {finding.sites[0] for finding, _ in mendable}
    faulty = {finding.sites[0] for finding, _ in mendable if finding.code != "duplicate-address"}
    keepers = {
        min(finding.sites, key=lambda fid: (fid < 0, abs(fid)))
        for finding, _ in mendable
        if finding.code == "duplicate-address" and fids.issuperset(finding.sites)
    }
    if "unit" not in district.sites.roles:  # its stacked points are units, and not duplicates
        stacked = with_their_buildings(district, district.sites.many(sorted(faulty)))
        fids.update(site.fid for site in stacked)
    return sorted(fids - (keepers - faulty))


def _fill_ranges(district: District, mendable: Mendable) -> list[Plan]:
    """Only blank sides are filled. A range that somebody entered is never replaced."""
    roads = _roads(district, mendable)
    ranges = ranges_of(district, roads)
    for segment in (segment for road in roads for segment in road.segments):
        ranges.update(((segment.fid, s), ends) for s in SIDES if (ends := segment.range_on(s)))
    return [write_ranges(district, roads, ranges, {fid for f, _ in mendable for fid in f.segments})]
