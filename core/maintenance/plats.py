"""Imports a plat: its roads as proposed, and a reserved number for each lot."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.finding import NOTICE, Finding
from ..checks.names.verdicts import check_proposed_name
from ..district.buildings import ONE_SPOT, stacks
from ..district.district import District
from ..documents.source_data import natural_key
from ..editing.addresses.assign import NEW
from ..editing.addresses.bulk import number_many
from ..editing.chained_plans import Added, followed_by
from ..editing.plan import Comparison, Edit, Plan, combined, identity
from ..editing.roads.new_road import NewRoad, add_roads
from ..editing.segments.range_values import listed
from ..errors import AddressingError, not_none
from ..language import labelled, tr
from ..lists import group_pairs
from ..model.features import PROPOSED, Kind, Site
from ..model.in_use import is_in_use
from ..names.keys import name_key
from ..network.network import MEET
from ..progress import Progress, no_progress
from ..records.book import Record
from ..records.plats import Lot, PlatRoad, Subdivision
from ..records.roads import ReservedName
from ..review.versions import shape_text
from .history_notes import history_note
from .new_findings import with_new_findings


class PlatFeature(NamedTuple):
    """A road or a lot, as the plat has it."""

    label: str
    shape: BaseGeometry | None  # on the plane; None where the geometry is unusable
    phase: str = ""

    @property
    def geometry(self) -> BaseGeometry:
        """The shape, once `require_valid_plat` has made sure that there is one."""
        return not_none(self.shape)


def name_verdicts(district: District, roads: Sequence[PlatFeature]) -> dict[str, list[Finding]]:
    """Returns the conflicts of each road name, with the district's roads and the plat's others.

    A road that continues one of the same name has none.
    """
    named = (road for road in roads if road.shape is not None and name_key(road.label))
    shapes = group_pairs((road.label, road.geometry) for road in named)
    verdicts = {}
    for name, lines in shapes.items():
        line = shapely.union_all(lines)
        if all(road.line.shape.distance(line) > MEET for road in district.roads_called(name)):
            others = (other for other in shapes if name_key(other) != name_key(name))
            rest = [ReservedName(name=other, reserved_for=tr("this plat")) for other in others]
            verdicts[name] = check_proposed_name(district.with_records(rest), name, near=line)
    return verdicts


def import_plat(
    district: District,
    subdivision: Subdivision,
    roads: Sequence[PlatFeature],
    lots: Sequence[PlatFeature],
    who: str,
    progress: Progress = no_progress,
) -> Plan:
    """Returns a plan that adds a plat, with nothing in force until released. Run it in a task."""
    require_valid_plat(district, subdivision, roads, lots)
    subdivision = replace(subdivision, day=date.today().isoformat())
    lines = _outwards(district, roads)
    first = Plan("")
    if lines:
        proposed = (NewRoad(road.geometry, road.label, {"status": PROPOSED}) for road in lines)
        first = add_roads(district, proposed)
    records: list[Record] = [subdivision]
    for road in lines:
        outline = shape_text(district.plane, road.geometry)
        records.append(PlatRoad(subdivision=subdivision.key, phase=road.phase, outline=outline))
    text = tr("{name} imported as proposed. Roads: {roads}. Lots: {lots}.").format(
        name=subdivision.name, roads=len({name_key(r.label) for r in roads}), lots=len(lots)
    )

    def reserve(copy: District, _added: Added) -> Plan:
        return _reserve(
            copy, subdivision, sorted(lots, key=lambda x: natural_key(x.label)), progress
        )

    plan = followed_by(district, replace(first, notes=()), reserve)
    plan = replace(
        plan,
        title=tr("Import {name}").format(name=subdivision.name),
        put=(*plan.put, *records, history_note(who, text)),
        notes=(text, *_name_notes(district, lines), *plan.notes),
    )
    return with_new_findings(district, plan)


def require_valid_plat(
    district: District,
    subdivision: Subdivision,
    roads: Sequence[PlatFeature],
    lots: Sequence[PlatFeature],
) -> None:
    if not subdivision.name:
        raise AddressingError(tr("Give the subdivision a name."))
    if subdivision.name.casefold() in {s.name.casefold() for s in district.book.all(Subdivision)}:
        message = tr("There is a subdivision called {name} already.")
        raise AddressingError(message.format(name=subdivision.name))
    if not lots:
        raise AddressingError(tr("The plat has no lots."))
    counts = Counter((lot.phase, lot.label.casefold()) for lot in lots)
    shapeless = [drawn for drawn in (*roads, *lots) if drawn.shape is None]
    repeated = [lot for lot in lots if counts[lot.phase, lot.label.casefold()] > 1]
    laid = [r for r in roads if r.shape is not None and _is_in_road_layer(district, r.shape)]
    for message, faulty in (
        (tr("These have no usable geometry: {list}."), shapeless),
        (tr("Several lots have the same label: {list}."), repeated),
        (tr("These are in the road layer already: {list}. Select only the new roads."), laid),
    ):
        if faulty:
            raise AddressingError(message.format(list=listed(x.label or "?" for x in faulty)))
    if not all(name_key(road.label) for road in roads):
        raise AddressingError(tr("Every road of the plat needs a name."))


def _is_in_road_layer(district: District, shape: BaseGeometry) -> bool:
    near = district.network.segments_near(shape, MEET)
    strips = [not_none(s.shape).buffer(MEET) for s in near]
    return shapely.union_all(strips).intersection(shape).length > max(0.8 * shape.length, 3 * MEET)


def _outwards(district: District, roads: Sequence[PlatFeature]) -> list[PlatFeature]:
    """Returns single lines, each after one that it leaves, so that it can take its community."""
    waiting = [
        road._replace(shape=part)
        for road in roads
        for part in shapely.get_parts(shapely.line_merge(road.geometry))
    ]
    order = [road for road in waiting if district.network.index.near(road.geometry, MEET)]
    for road in order:
        order += [o for o in waiting if o not in order and o.geometry.distance(road.shape) <= MEET]
    return order + [road for road in waiting if road not in order]


def _name_notes(district: District, roads: Sequence[PlatFeature]) -> list[str]:
    return [
        labelled(name, finding.message)
        for name, findings in name_verdicts(district, roads).items()
        for finding in findings
        if finding.severity != NOTICE
    ]


def _reserve(
    district: District, subdivision: Subdivision, lots: Sequence[PlatFeature], progress: Progress
) -> Plan:
    existing = [_sites_in(district, lot.geometry) for lot in lots]
    # While it is numbered, each site carries its lot's place in the list as its parcel.
    waiting, used = [], set()
    for row, (lot, there) in enumerate(zip(lots, existing)):
        if not any(site.civic_number for site in there):
            site = there[0] if there else Site(NEW, *_middle(lot.geometry))
            if site.fid == NEW or site.fid in used:  # stacked lots all hold the same point
                site = Site(NEW + row, site.x, site.y)
            used.add(site.fid)
            waiting.append(site._replace(parcel=str(row)))
    # Lots that are stacked, as a condominium's are, are the units of one address.
    for stack in stacks(dict(enumerate(waiting)), range(len(waiting))):
        for index in stack if len(stack) > 1 else ():
            if (site := waiting[index]).fid not in district.sites:
                waiting[index] = site._replace(unit=lots[int(site.parcel)].label)
    outlines = {site.fid: lots[int(site.parcel)].geometry for site in waiting}
    outlines = {fid: shape for fid, shape in outlines.items() if shape.area}
    numbered = number_many(district, waiting, corner_lots=outlines, progress=progress)
    row_of = {site.fid: int(site.parcel) for site in waiting}
    # The rows of those that got no number come first.
    left = numbered.comparisons[: len(numbered.comparisons) - len(numbered.edits)]
    by_lot = defaultdict(list)
    for edit, shown in zip(numbered.edits, numbered.comparisons[len(left) :]):
        row = int(edit.values["parcel"]) if edit.fid is None else row_of[edit.fid]
        by_lot[row].append((edit, shown))
    plans = [
        _lot_plan(district, subdivision, lot, there, by_lot[row])
        for row, (lot, there) in enumerate(zip(lots, existing))
    ]
    notes = []
    if corners := [lots[row].label for row, edits in sorted(by_lot.items()) if len(edits) > 1]:
        text = tr("Corner lots, with a number on each road: {list}.")
        notes.append(text.format(list=listed(corners)))
    if left:
        notes.append(tr("Numbers that could not be given: {count}.").format(count=len(left)))
    return combined("", [Plan("", comparisons=left, notes=tuple(notes)), *plans])


def _lot_plan(
    district: District,
    subdivision: Subdivision,
    lot: PlatFeature,
    there: list[Site],
    numbered: list[tuple[Edit, Comparison]],
) -> Plan:
    edits, rows, uids = [], [], []
    for edit, row in numbered:
        old = None if edit.fid is None else district.sites[edit.fid]
        uids.append(identity(district, old)[0] if old else district.new_uid(Kind.SITES))
        values = {role: value for role, value in edit.values.items() if role != "parcel"}
        edits.append(replace(edit, values={**values, "status": PROPOSED, "uid": uids[-1]}))
        rows.append(row._replace(old=lot_title(lot.label), note=row.note or tr("Reserved")))
    for site in (site for site in there if site.civic_number and not site.unit):
        uid, id_values = identity(district, site)
        uids.append(uid)
        edits += [Edit(Kind.SITES, site.fid, id_values)] if id_values else []
        note = tr("It has this address already.")
        rows.append(Comparison(lot_title(lot.label), site.address, note, lot.shape))
    outline, sites = shape_text(district.plane, lot.geometry), json.dumps(uids)
    record = Lot(
        subdivision=subdivision.key, label=lot.label, phase=lot.phase, outline=outline, sites=sites
    )
    return Plan("", tuple(edits), (record,), comparisons=tuple(rows))


def lot_title(label: str) -> str:
    """
    >>> lot_title("12"), lot_title("Parcel A")
    ('Lot 12', 'Parcel A')
    """
    return tr("Lot {label}").format(label=label) if label[:1].isdigit() or len(label) < 3 else label


def _middle(shape: BaseGeometry) -> tuple[float, float]:
    centre = shape.centroid
    point = centre if shape.contains(centre) else shape.point_on_surface()
    return point.x, point.y


def _sites_in(district: District, shape: BaseGeometry) -> list[Site]:
    fids = district.index(Kind.SITES).near(shape, 0 if shape.area else ONE_SPOT)
    return [site for site in district.sites.many(fids) if is_in_use(district.standard, site)]
