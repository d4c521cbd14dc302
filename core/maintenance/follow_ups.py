"""What is left to do after an edit made with QGIS's own tools, and the findings that it has added.

Each follow-up is the rest of what the plugin's own action would have done.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Container, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

import shapely

from ..checks.engine import IDS
from ..checks.finding import Finding
from ..district.buildings import building_of, is_part, on_one_spot
from ..district.district import Change, District, net_changes
from ..district.same_address import duplicates_of
from ..editing.addresses.assign import NEW
from ..editing.addresses.renumber import readdress
from ..editing.plan import Comparison, Edit, Plan, combined, district_after
from ..editing.roads.renaming import rename_road, renamed
from ..editing.segments import repairs
from ..editing.segments.range_values import changes, listed
from ..editing.ticks import in_parts
from ..errors import AddressingError
from ..language import tr
from ..model.features import PROPOSED, RETIRED, SIDES, Feature, Kind, Segment, Site, shape_of
from ..names.keys import name_key
from ..network.road import HANDS, Road
from ..remedies.choices import remedies_of
from ..review.versions import NAME_ROLES, has_moved
from .dependent_edits import district_before
from .new_findings import findings_added_between, road_keys_of

_MOST_ROADS = 12  # names. The findings of an edit to more are left to the Review tab.
_MOST_FOLLOWED = 5000  # changes
_ADDRESS_ROLES = ("number", "number_text", "prefix", "suffix", *NAME_ROLES)
_POSITION_ROLES = ("side", "rising_side", "segment", "community", "esn", "postcode")
_GIVEN_ON_SAVING = ("fid", "uid", "status")
_SAME_SHAPE = 0.05  # metres


class FollowUp(NamedTuple):
    subject: str  # follow-ups with one subject are alternatives
    text: str  # what is left undone
    label: str  # of its button
    plan: Callable[[], Plan] | None = None
    to_retire: tuple[Site, ...] = ()  # in place of a plan: deleted addresses, to be put back first


class Consequences(NamedTuple):
    findings: list[Finding]  # the new ones, but for those that the first follow-up would clear
    follow_ups: list[FollowUp]
    settled: set[str]  # the subjects that would have been offered, had they not been settled


def consequences(
    district: District, edits: list[Change], settled: Container[str] = ()
) -> Consequences:
    """Returns what follows from these changes, which `district` has taken in. Run it in a task.

    A change that has been undone since, or whose feature has been edited again, counts for nothing.
    Follow-ups on a `settled` subject are not offered.
    """
    found, findings = [*_repairs(district, edits)], []
    if len(edits) <= _MOST_FOLLOWED and (edits := [c for c in edits if _stands(district, c)]):
        before = district_before(district, edits)
        for offers in (_renamed_roads, _changed_buildings, _deleted_addresses):
            found += offers(before, district, edits)
        if len(road_keys_of(district, edits)) <= _MOST_ROADS:
            findings = findings_added_between(before, district, edits)
    if any(change.old is None for change in edits):  # a copy gets its own ID when it is saved
        findings = [finding for finding in findings if finding.scope != IDS]
    follow_ups = [each for each in found if each.subject not in settled]
    if findings and follow_ups:
        cleared = _cleared_by(follow_ups[0], district, edits)
        findings = [finding for finding in findings if finding not in cleared]
    elif findings and (plans := [r.plan for r in remedies_of(district, findings[0]) if r.plan]):
        follow_ups.append(FollowUp("fix", "", f"{plans[0].title}…", lambda: plans[0]))
    return Consequences(findings, follow_ups, {f.subject for f in found if f.subject in settled})


def continues(earlier: list[Change], later: list[Change]) -> bool:
    """Whether an edit goes on with an earlier one's features, as that left them, or its rename."""
    left = {(change.kind, change.feature.fid): change.new for change in earlier}
    links = [_is_same(left[key], c.old) for c in later if (key := (c.kind, c.feature.fid)) in left]
    return all(links) and (bool(links) or not _renames(earlier).isdisjoint(_renames(later)))


def standing_changes(district: District, edits: list[list[Change]]) -> list[Change]:
    """Returns the net changes of several edits in a row, without the last ones if they are undone."""
    if len(edits) == 1:
        return edits[0]
    nets = (net_changes(chain(*edits[:count])) for count in range(len(edits), 0, -1))
    whole = (net for net in nets if all(_stands(district, change) for change in net))
    net = next(whole, None) or net_changes(chain(*edits))
    return [change for change in net if change.old != change.new]


def with_present_fids(
    district: District, edits: list[Change], unsaved: Container[tuple[Kind, int]]
) -> list[Change]:
    """Returns the changes with the fids that their features have after a save or a new reading.

    `unsaved` are the features that still have unsaved edits.
    """
    found = []
    for index, (kind, old, new) in enumerate(edits):
        if new is None and old:  # once its deletion is saved, another feature may have its fid
            fid = old.fid if (kind, old.fid) in unsaved else NEW + index
            found.append(Change(kind, old._replace(fid=fid), None))
        elif new and (now := present_feature(district, kind, new)):
            found.append(Change(kind, old and old._replace(fid=now.fid), now))
    return found


def present_feature(district: District, kind: Kind, feature: Feature) -> Feature | None:
    """Returns the feature with this one's place and values, whatever its fid is now."""
    table, shape = district.table(kind), shape_of(feature)
    near = [] if shape is None else district.index(kind).near(shape, _SAME_SHAPE)
    others = map(table.get, (feature.fid, *near))
    return next((other for other in others if _is_same(other, feature)), None)


def _cleared_by(follow_up: FollowUp, district: District, edits: list[Change]) -> set[Finding]:
    if not follow_up.plan:
        return set()
    try:
        after = district_after(district, follow_up.plan())
    except AddressingError:
        return set()
    return {*findings_added_between(after, district, edits)}


def _stands(district: District, change: Change) -> bool:
    return _is_same(district.table(change.kind).get(change.feature.fid), change.new)


def _is_same(one: Feature | None, other: Feature | None) -> bool:
    if one is None or other is None or one == other:
        return one == other
    shapes = shape_of(one), shape_of(other)
    if shapes != (None, None) and not shapely.equals_exact(*shapes, _SAME_SHAPE):
        return False
    ignored = (*_GIVEN_ON_SAVING, "x", "y", "shape")
    return all(a == b for role, a, b in zip(one._fields, one, other) if role not in ignored)


def _renames(edits: list[Change]) -> set[tuple[str, str]]:
    return {
        (old.name, new.name)
        for _, old, new in edits
        if isinstance(old, Segment) and isinstance(new, Segment) and old.name != new.name
    }


def _repairs(district: District, edits: list[Change]) -> Iterator[FollowUp]:
    """Offers to mend the ranges after a split, a merge or a reversal."""
    redrawn = [
        Change(kind, old, new)
        for kind, old, new in edits
        if kind is Kind.ROADS and not (old and new and shape_of(old) == shape_of(new))
    ]
    left = repairs.still_unrepaired(district, repairs.recognise(redrawn))
    if left := [case for case in left if repairs.needs_repair(district, case)]:
        plan = partial(repairs.repair, district, left)
        yield FollowUp("repair", repairs.describe(left), tr("Repair…"), plan)


def _renamed_roads(before: District, after: District, edits: list[Change]) -> Iterator[FollowUp]:
    parts, left, whole_roads = [], 0, {}
    renames = _renamed_segments(before, edits)
    for (road, name, hand), fids in renames.items():
        scope = renamed(before, road, fids, hand)
        unchanged = [
            s for s in scope.sites if s.name not in ("", name) and after.sites.get(s.fid) == s
        ]
        if unchanged:
            left += len(unchanged)
            parts.append((road, name, fids, hand))
        if not (scope.is_whole or hand):
            whole_roads[road] = name
    if parts:
        text = tr("Addresses still have the old name of {roads}.")
        text = text.format(roads=listed(road.name for road, *_ in parts))
        label = (
            tr("Rename its address too") if left == 1 else tr("Rename its {count} addresses too")
        )
        yield FollowUp("rename", text, label.format(count=left), partial(_rename, before, parts))
    if len(renames) == len(whole_roads) == 1:
        ((road, name),) = whole_roads.items()
        text = tr("The rest of {road} keeps its name.").format(road=road.name)
        plan = partial(rename_road, before, road, name)
        yield FollowUp("rename", text, tr("Rename the whole road"), plan)


def _renamed_segments(
    before: District, edits: list[Change]
) -> dict[tuple[Road, str, int], set[int]]:
    """Returns the fids by their old road, their new name, and the hand renamed, or 0 for both."""
    renames: dict[tuple[Road, str, int], set[int]] = defaultdict(set)
    # To respell many roads at once leaves every address on its road, and needs nothing more.
    spelling = name_key if len(_renames(edits)) > _MOST_ROADS else str
    for _, old, new in edits:
        if not (isinstance(old, Segment) and isinstance(new, Segment)):
            continue
        is_alike = all(spelling(old.name_on(s)) == spelling(new.name_on(s)) for s in SIDES)
        if is_alike or has_moved(old, new):
            continue
        names = {s: new.name_on(s) for s in SIDES if new.name_on(s) not in ("", old.name_on(s))}
        for road in before.network.roads_of(old.fid) if names else ():
            own = {side: names[side] for side in names if name_key(old.name_on(side)) == road.key}
            if len(own) == len(SIDES) and len({*own.values()}) == 1:
                renames[road, own[SIDES[0]], 0].add(old.fid)
                continue
            for hand in HANDS:
                for span in road.frontage(hand):
                    if span.segment.fid == old.fid and span.side(hand) in own:
                        renames[road, own[span.side(hand)], hand].add(old.fid)
    return renames


def _rename(before: District, parts: list[tuple[Road, str, set[int], int]]) -> Plan:
    plans = [rename_road(before, *part) for part in parts]
    return in_parts(plans[0].title if len(plans) == 1 else tr("Rename addresses"), plans)


def _changed_buildings(
    before: District, after: District, edits: list[Change]
) -> Iterator[FollowUp]:
    """Offers to give a building's units its new address, and its new place if they shared the old."""
    plans, buildings = [], []
    is_readdressed = False
    for _, old, new in edits:
        if not (isinstance(old, Site) and isinstance(new, Site) and old.civic_number):
            continue
        has_new_address = (old.civic_number, old.name) != (new.civic_number, new.name)
        if not (new.civic_number and (has_new_address or has_moved(old, new))):
            continue
        others = [] if is_part(before, old) else building_of(before, old)[1:]
        if not all(is_part(before, other) for other in others):
            continue  # a duplicate on its spot keeps them
        units = (unit for unit in others if after.sites.get(unit.fid) == unit)
        if own := [plan for unit in units if (plan := _unit_plan(after, unit, old, new))]:
            plans += own
            buildings.append(old.address)
            is_readdressed |= has_new_address
    if not plans:
        return
    if is_readdressed:
        text = tr("The units of {addresses} still have that address.")
        label = tr("Change its unit too") if len(plans) == 1 else tr("Change its {count} units too")
    else:
        text = tr("The units of {addresses} are still at its old place.")
        label = tr("Move its unit too") if len(plans) == 1 else tr("Move its {count} units too")
    text, label = text.format(addresses=listed(buildings)), label.format(count=len(plans))
    yield FollowUp("units", text, label, partial(combined, label, plans))


def _unit_plan(district: District, unit: Site, old: Site, new: Site) -> Plan:
    plans = []
    if new.is_placed and has_moved(old, new) and on_one_spot(unit, old):
        point = shapely.Point(unit.x + new.x - old.x, unit.y + new.y - old.y)
        shared = [role for role in _POSITION_ROLES if getattr(unit, role) == getattr(old, role)]
        values = changes(unit, {role: getattr(new, role) for role in shared})
        row = Comparison(unit.address, unit.address, tr("Moved"), point)
        plans.append(Plan("", (Edit(Kind.SITES, unit.fid, values, point),), comparisons=(row,)))
    if (old.civic_number, old.name) != (new.civic_number, new.name):
        roles = (*_ADDRESS_ROLES, *(_POSITION_ROLES if old.name != new.name else ()))
        values = {role: getattr(new, role) for role in roles}
        plans = [replace(plan, comparisons=()) for plan in plans]
        plans.append(readdress(district, unit, values, tr("Edited")))
    return combined("", plans)


def _deleted_addresses(
    before: District, after: District, edits: list[Change]
) -> Iterator[FollowUp]:
    """Offers to retire issued addresses, until their deletion is saved."""
    deleted = tuple(
        old
        for _, old, new in edits
        if isinstance(old, Site) and not new and old.fid >= 0 and old.civic_number
        if old.status not in (PROPOSED, RETIRED) and not duplicates_of(after, old)
    )
    if deleted:
        text = tr(
            "Deleted: {addresses}. A retired address stays in the layer, and can be reinstated."
        )
        label = tr("Retire it instead") if len(deleted) == 1 else tr("Retire them instead")
        text = text.format(addresses=listed(site.address for site in deleted))
        yield FollowUp("retire", text, label, to_retire=deleted)
