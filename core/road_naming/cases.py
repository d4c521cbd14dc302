"""Opens a case, says where it stands, and records each of its steps."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..district.unnamed_lanes import entrance_road, lane_of, main_line, parts_near
from ..documents.parcels import Parcels
from ..editing.attachments import point_on, road_through
from ..editing.plan import Edit, Plan, identity
from ..editing.roads.driveways import extended_to_road, houses_beside
from ..editing.roads.new_road import drawn_line
from ..editing.roads.renaming import renamed
from ..errors import AddressingError, not_none
from ..language import labelled, tr
from ..lists import group_by
from ..maintenance.history_notes import history_note, next_number, place_fields, place_of
from ..model.features import RETIRED, Kind, Site
from ..model.in_use import is_in_use
from ..network.road import Road
from ..records.road_naming import RoadNaming
from ..records.roads import ReservedName
from ..review.approval import sites_by_uid
from ..review.versions import shape_from, shape_text
from .owners import holding, owner_key, owners_of

_SAME_LINE = 3.0  # metres


def cases_of(district: District) -> list[RoadNaming]:
    """Returns all cases, newest first."""
    return sorted(district.book.all(RoadNaming), key=lambda case: -case.number)


def line_of(district: District, case: RoadNaming) -> BaseGeometry:
    return shape_from(district.plane, case.outline)


def road_of(district: District, case: RoadNaming) -> Road | None:
    """Returns the named road that the case is about. A lane has none until it is named."""
    name = case.name if case.named else case.old_name
    return road_through(district, name, not_none(place_of(district, case))) if name else None


def sites_of(district: District, case: RoadNaming) -> list[Site]:
    """Returns the case's sites as they are now, less any that were deleted or retired since."""
    found = sites_by_uid(district, case.uids)
    return [found[uid] for uid in case.uids if uid in found and found[uid].status != RETIRED]


def open_case_on(district: District, line: BaseGeometry) -> RoadNaming | None:
    """Returns the open case whose point is on this line, or None."""
    for case in (case for case in cases_of(district) if not case.finished):
        if line.distance(shapely.Point(not_none(place_of(district, case)))) <= _SAME_LINE:
            return case
    return None


def road_clicked(district: District, xy: tuple[float, float], radius: float) -> Road | None:
    """Returns the nearest named road, unless an unnamed lane or a driveway is nearer."""
    point, network = shapely.Point(xy), district.network
    gaps = (point.distance(part.shape) for part in parts_near(district, point, radius))
    roads = network.roads_of_all(network.index.near(point, min(gaps, default=radius)))
    return next(iter(roads), None)


def lane_at(
    district: District, xy: tuple[float, float], radius: float
) -> tuple[BaseGeometry, list[Site]] | None:
    """Returns the line and the buildings of the unnamed lane or driveway there, or None."""
    point = shapely.Point(xy)
    if not (parts := parts_near(district, point, radius)):
        return None
    lane = lane_of(district, min(parts, key=lambda part: point.distance(part.shape)))
    line = main_line(district, lane)
    return line, lane.sites or likely_sites(district, line)


def likely_sites(district: District, line: BaseGeometry) -> list[Site]:
    return [site for site, is_likely in houses_beside(district, line) if is_likely]


def begin_naming(
    district: District, line: BaseGeometry, sites: list[Site], parcels: Parcels, who: str
) -> tuple[RoadNaming, Plan]:
    """Returns a case for a line that is to become a named road, and the plan that opens it."""
    line = shapely.LineString(extended_to_road(district, drawn_line(district, line)))
    on_line = line.interpolate(0.37, normalized=True)
    case = RoadNaming(joins=entrance_road(district, line))
    sites = sorted(sites, key=lambda site: line.project(site.point))
    return _begin(district, case, line, (on_line.x, on_line.y), sites, parcels, who)


def begin_renaming(
    district: District, road: Road, parcels: Parcels, who: str
) -> tuple[RoadNaming, Plan]:
    """Returns a case for a new name of a whole road, and the plan that opens it."""
    sites = [site for site in renamed(district, road).sites if is_in_use(district.standard, site)]
    sites.sort(key=lambda site: (site.number or 0, site.address))
    case = RoadNaming(old_name=road.name)
    return _begin(district, case, road.line.shape, point_on(road), sites, parcels, who)


def with_sites(
    district: District, case: RoadNaming, sites: Iterable[Site], parcels: Parcels
) -> tuple[RoadNaming, tuple[Edit, ...]]:
    """Returns the case with just these sites, and the edits that give an ID to any that lacks one.

    The owners follow. Those who stay keep their answers and any corrections.
    """
    by_uid, edits = {}, []
    for site in sites:
        uid, id_values = identity(district, site)
        by_uid[uid] = site._replace(uid=uid)
        edits += [Edit(Kind.SITES, site.fid, id_values)] if id_values else []
    old = set(case.uids)
    added = owners_of((site for uid, site in by_uid.items() if uid not in old), parcels)
    owners = []
    for same in group_by([*case.owners, *added], lambda o: owner_key(o.name) or id(o)).values():
        uids = tuple(uid for owner in same for uid in owner.uids if uid in by_uid)
        if uids == same[0].uids:
            owners += same
        elif uids:
            owners.append(holding(same[0], [by_uid[uid] for uid in uids]))
    return replace(case, sites=as_json(by_uid), owner_rows=as_json(owners)), tuple(edits)


def step(district: District, case: RoadNaming, who: str, text: str, **changes: Any) -> Plan:
    """Plans to store the case with these changes, and to note `text` in it and in the history.

    The names that are being voted on, or that the council chose, are reserved meanwhile.
    """
    steps = as_json([*case.trail, (date.today().isoformat(), who, text)])
    case = replace(case, steps=steps, **changes)
    held, wanted = reservations_of(district, case), _names_to_reserve(case)
    if [reservation.name for reservation in held] == wanted:
        held, wanted = [], []
    today = date.today().isoformat()
    reserved = (
        ReservedName(f"{case.key}:{index}", name, reserved_for=case.title, date=today)
        for index, name in enumerate(wanted)
    )
    note = replace(history_note(who, labelled(case.title, text)), lon=case.lon, lat=case.lat)
    return Plan(case.title, put=(case, note, *reserved), drop=tuple(held))


def reservations_of(district: District, case: RoadNaming) -> list[ReservedName]:
    own = (each for each in district.book.all(ReservedName) if each.key.startswith(case.key))
    return sorted(own, key=lambda reservation: reservation.key)


def close(district: District, case: RoadNaming, who: str) -> Plan:
    text = tr("Closed.") if case.named else tr("Closed without naming the road.")
    return step(district, case, who, text, finished=date.today().isoformat())


def reopen(district: District, case: RoadNaming, who: str) -> Plan:
    return step(district, case, who, tr("Reopened."), finished="")


def as_json(rows: Iterable[object]) -> str:
    return json.dumps(list(rows), ensure_ascii=False)


def _begin(
    district: District,
    case: RoadNaming,
    line: BaseGeometry,
    xy: tuple[float, float],
    sites: list[Site],
    parcels: Parcels,
    who: str,
) -> tuple[RoadNaming, Plan]:
    if other := open_case_on(district, line):
        raise AddressingError(tr("{case} is about this road already.").format(case=other.title))
    case, edits = with_sites(district, case, sites, parcels)
    case = replace(
        case,
        number=next_number(district.book.all(RoadNaming)),
        outline=shape_text(district.plane, line),
        opened=date.today().isoformat(),
        **place_fields(district, xy),
    )
    text = tr("Opened, for {road}.").format(road=case.road_label)
    return case, replace(step(district, case, who, text), edits=edits)


def _names_to_reserve(case: RoadNaming) -> list[str]:
    if case.named or case.finished:
        return []
    return list(filter(None, [case.name])) if case.decided else case.choices
