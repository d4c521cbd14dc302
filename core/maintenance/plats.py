"""Brings a plat in: its roads as proposed, and a reserved number for each lot."""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

import shapely

from ..checks.finding import NOTICE, Finding
from ..checks.names.verdicts import verdict
from ..district.buildings import ONE_SPOT, stacks
from ..district.district import District
from ..documents.source_data import natural
from ..editing.addresses.assign import NEW
from ..editing.addresses.bulk import number_many
from ..editing.chained_plans import Added, followed_by
from ..editing.plan import Comparison, Edit, Plan, combined, identity
from ..editing.roads.new_road import NewRoad, add_roads
from ..editing.segments.range_values import listed
from ..errors import AddressingError
from ..language import labelled, tr
from ..model.features import PROPOSED, RETIRED, Kind, Site
from ..model.in_use import is_in_use
from ..names.keys import name_key
from ..network.network import MEET
from ..progress import Progress, unwatched
from ..records.book import Record
from ..records.plats import Lot, PlatRoad, Subdivision
from ..records.roads import ReservedName
from ..review.versions import shape_text
from .history_notes import noted
from .new_findings import with_consequences


class Drawn(NamedTuple):
    """A road or a lot, as the plat has it."""

    label: str
    shape: Any  # on the plane; None where the geometry is unusable
    phase: str = ""


def name_verdicts(district: District, roads: Sequence[Drawn]) -> dict[str, list[Finding]]:
    """By name, what stands against it, among the district's roads and the plat's own.

    Nothing does where it carries on a road of that name.
    """
    shapes = defaultdict(list)
    for road in roads:
        if road.shape is not None and name_key(road.label):
            shapes[road.label].append(road.shape)
    verdicts = {}
    for name, own in shapes.items():
        line = shapely.union_all(own)
        if all(road.line.shape.distance(line) > MEET for road in district.roads_called(name)):
            others = (other for other in shapes if name_key(other) != name_key(name))
            rest = [ReservedName(name=other, reserved_for=tr("this plat")) for other in others]
            verdicts[name] = verdict(district.supposing(rest), name, near=line)
    return verdicts


def bring_in(
    district: District,
    subdivision: Subdivision,
    roads: Sequence[Drawn],
    lots: Sequence[Drawn],
    who: str,
    progress: Progress = unwatched,
) -> Plan:
    """Nothing of it is official until it is released. It belongs in a task."""
    refuse_faults(district, subdivision, roads, lots)
    subdivision = replace(subdivision, day=date.today().isoformat())
    lines = _outwards(district, roads)
    first = Plan("")
    if lines:
        proposed = (NewRoad(road.shape, road.label, {"status": PROPOSED}) for road in lines)
        first = add_roads(district, proposed)
    records: list[Record] = [subdivision]
    records += [
        PlatRoad(
            subdivision=subdivision.key, phase=r.phase, outline=shape_text(district.plane, r.shape)
        )
        for r in lines
    ]
    text = tr("{name} brought in as proposed. Roads: {roads}. Lots: {lots}.").format(
        name=subdivision.name, roads=len({name_key(r.label) for r in roads}), lots=len(lots)
    )

    def reserve(twin: District, _added: Added) -> Plan:
        return _reserve(twin, subdivision, sorted(lots, key=lambda x: natural(x.label)), progress)

    plan = followed_by(district, replace(first, notes=()), reserve)
    plan = replace(
        plan,
        title=tr("Bring in {name}").format(name=subdivision.name),
        put=(*plan.put, *records, noted(who, text)),
        notes=(text, *_name_notes(district, lines), *plan.notes),
    )
    return with_consequences(district, plan)


def refuse_faults(
    district: District, subdivision: Subdivision, roads: Sequence[Drawn], lots: Sequence[Drawn]
) -> None:
    if not subdivision.name:
        raise AddressingError(tr("Give the subdivision a name."))
    if subdivision.name.casefold() in {s.name.casefold() for s in district.book.all(Subdivision)}:
        raise AddressingError(
            tr("There is a subdivision called {name} already.").format(name=subdivision.name)
        )
    if not lots:
        raise AddressingError(tr("The plat has no lots."))
    counts = Counter((lot.phase, lot.label.casefold()) for lot in lots)
    laid = [r for r in roads if r.shape is not None and _is_laid(district, r.shape)]
    for message, faulty in (
        (
            tr("These have no usable geometry: {list}."),
            [x for x in (*roads, *lots) if x.shape is None],
        ),
        (
            tr("Several lots have the same label: {list}."),
            [x for x in lots if counts[x.phase, x.label.casefold()] > 1],
        ),
        (tr("These are in the road layer already: {list}. Select only the new roads."), laid),
    ):
        if faulty:
            raise AddressingError(message.format(list=listed(x.label or "?" for x in faulty)))
    if not all(name_key(road.label) for road in roads):
        raise AddressingError(tr("Every road of the plat needs a name."))


def _is_laid(district: District, shape: Any) -> bool:
    near = district.segments.many(district.network.index.near(shape, MEET))
    strips = [segment.shape.buffer(MEET) for segment in near if segment.status != RETIRED]
    return shapely.union_all(strips).intersection(shape).length > max(0.8 * shape.length, 3 * MEET)


def _outwards(district: District, roads: Sequence[Drawn]) -> list[Drawn]:
    """Single lines, each after one that it leaves, so that it can take that one's community."""
    waiting = [
        road._replace(shape=part)
        for road in roads
        for part in shapely.get_parts(shapely.line_merge(road.shape))
    ]
    order = [road for road in waiting if district.network.index.near(road.shape, MEET)]
    for road in order:
        order += [o for o in waiting if o not in order and o.shape.distance(road.shape) <= MEET]
    return order + [road for road in waiting if road not in order]


def _name_notes(district: District, roads: Sequence[Drawn]) -> list[str]:
    return [
        labelled(name, finding.message)
        for name, findings in name_verdicts(district, roads).items()
        for finding in findings
        if finding.severity != NOTICE
    ]


def _reserve(
    district: District, subdivision: Subdivision, lots: Sequence[Drawn], progress: Progress
) -> Plan:
    standing = [_sites_in(district, lot.shape) for lot in lots]
    # While it is numbered, each site carries its lot's place in the list as its parcel.
    waiting, used = [], set()
    for row, (lot, there) in enumerate(zip(lots, standing)):
        if not any(site.civic_number for site in there):
            site = there[0] if there else Site(NEW, *_middle(lot.shape))
            if site.fid == NEW or site.fid in used:  # stacked lots all hold the same point
                site = Site(NEW + row, site.x, site.y)
            used.add(site.fid)
            waiting.append(site._replace(parcel=str(row)))
    # Lots that are stacked, as a condominium's are, are the units of one address.
    for stack in stacks(dict(enumerate(waiting)), range(len(waiting))):
        for index in stack if len(stack) > 1 else ():
            if (site := waiting[index]).fid not in district.sites:
                waiting[index] = site._replace(unit=lots[int(site.parcel)].label)
    outlines = {site.fid: lots[int(site.parcel)].shape for site in waiting}
    outlines = {fid: shape for fid, shape in outlines.items() if shape.area}
    numbered = number_many(district, waiting, corner_lots=outlines, progress=progress)
    own = {site.fid: int(site.parcel) for site in waiting}
    # The rows of those that got no number come first.
    left = numbered.comparisons[: len(numbered.comparisons) - len(numbered.edits)]
    by_lot = defaultdict(list)
    for edit, shown in zip(numbered.edits, numbered.comparisons[len(left) :]):
        by_lot[int(edit.values["parcel"]) if edit.fid is None else own[edit.fid]].append(
            (edit, shown)
        )
    plans = [
        _lot_plan(district, subdivision, lot, there, by_lot[row])
        for row, (lot, there) in enumerate(zip(lots, standing))
    ]
    notes = []
    if corners := [lots[row].label for row, own in sorted(by_lot.items()) if len(own) > 1]:
        notes.append(
            tr("Corner lots, with a number on each road: {list}.").format(list=listed(corners))
        )
    if left:
        notes.append(tr("Numbers that could not be given: {count}.").format(count=len(left)))
    return combined("", [Plan("", comparisons=left, notes=tuple(notes)), *plans])


def _lot_plan(
    district: District,
    subdivision: Subdivision,
    lot: Drawn,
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
        uid, giving = identity(district, site)
        uids.append(uid)
        edits += [Edit(Kind.SITES, site.fid, giving)] if giving else []
        note = tr("It has this address already.")
        rows.append(Comparison(lot_title(lot.label), site.address, note, lot.shape))
    record = Lot(
        subdivision=subdivision.key, label=lot.label, phase=lot.phase,
        outline=shape_text(district.plane, lot.shape), sites=json.dumps(uids),
    )  # fmt: skip
    return Plan("", tuple(edits), (record,), comparisons=tuple(rows))


def lot_title(label: str) -> str:
    """
    >>> lot_title("12"), lot_title("Parcel A")
    ('Lot 12', 'Parcel A')
    """
    return tr("Lot {label}").format(label=label) if label[:1].isdigit() or len(label) < 3 else label


def _middle(shape: Any) -> tuple[float, float]:
    centre = shape.centroid
    return (centre if shape.contains(centre) else shape.point_on_surface()).coords[0]


def _sites_in(district: District, shape: Any) -> list[Site]:
    sites = district.sites.many(
        district.index(Kind.SITES).near(shape, 0 if shape.area else ONE_SPOT)
    )
    return [s for s in sites if is_in_use(district.standard, s)]
