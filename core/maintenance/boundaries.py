"""Plans an annexation or a move of a zone's boundary, with everything that follows from it."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.zones import zone_title
from ..district.district import District
from ..editing.chained_plans import Added, followed_by
from ..editing.plan import Comparison, Edit, Plan, combined, district_after
from ..editing.segments.sides import fill_sides
from ..errors import AddressingError, not_none
from ..exchange.msag import Entry, cells_of, msag_difference
from ..language import tr
from ..model.features import PLACE_ROLES, RETIRED, SIDES, Kind, Site, Zone, shape_of, side_role
from ..names.places import same_place
from ..numbering.conventions import unit_of
from ..progress import Progress, no_progress, sub_progress, with_progress
from ..review import decisions
from ..review.in_force import district_in_force
from ..review.submission import submitted_for_review
from ..review.versions import SIDE_ROLES, label_of
from ..units import land_area_text
from .new_findings import finding_rows, findings_added_by, verdict_lines

_CLASHES = ("duplicate-name", "similar-name", "duplicate-address")
_BESIDE = 10.0  # a road this near the area may have a side in it
_SLIVER = 1.0  # square metres


class Transfer(NamedTuple):
    """An area and its new values. With no `area`, the zones are followed as they are now drawn."""

    area: BaseGeometry | None = None
    values: Mapping[str, Any] = {}  # by role, what the area takes. A blank is left as it is.
    zone: int | None = None  # the fid of the zone whose polygon takes the area
    one_field: Collection[str] = ()  # see `fill_sides`


def transfer(
    district: District,
    change: Transfer,
    who: str,
    day: date | None,
    note: str = "",
    progress: Progress = no_progress,
) -> Plan:
    """Returns the plan, in effect from `day`, or with None like any other edit. Run it in a task.

    Segments are split at the boundary at once, and keep their old values until the day.
    """
    zones, fids = _scope(district, change)
    has_sides = any(
        getattr(zone, role) and side_role(SIDES[0], role) in district.segments.roles
        for zone in zones
        for role in PLACE_ROLES
    )
    fill_from_zones = partial(fill_sides, zones=zones, one_field=change.one_field)
    whole = Plan("")
    if has_sides:
        whole = fill_from_zones(district, fids, progress=sub_progress(progress, 0, 0.4))
    counts = {}

    def fill(copy: District, added: Added) -> Plan:
        touched = [e.fid for e in whole.edits if e.kind is Kind.ROADS and e.fid is not None]
        touched += added[Kind.ROADS]
        sides = fill_from_zones(copy, touched, split=False) if touched else Plan("")
        sites = _addresses(copy, zones, change.area is not None, sub_progress(progress, 0.4, 0.6))
        counts["sides"] = sum(
            any(side_role(side, role) in edit.values for role in PLACE_ROLES)
            for edit in sides.edits
            for side in SIDES
        )
        counts["sites"] = len(sites.comparisons)
        plan = replace(combined("", [sides, sites]), notes=())
        return decisions.approved_from(copy, plan, who, day, note) if day else plan

    # Each piece needs its segment's approved versions before a day is put into them.
    cuts = submitted_for_review(district, _splits(whole), review=False) if day else _splits(whole)
    plan = combined("", [followed_by(district, cuts, fill), _polygons(district, change)])
    if not plan:
        return Plan("", notes=(tr("The roads and addresses there have these values already."),))
    after = district_after(district, plan)
    broken = findings_added_by(district, plan, after)
    progress(0.8)
    msag = _msag_rows(district, after)
    clashes = [finding for finding in broken if finding.code in _CLASHES]
    others = [finding for finding in broken if finding.code not in _CLASHES]
    summary = tr(
        "Road sides: {sides}. Addresses: {sites}. Name and address conflicts: {clashes}. "
        "Other new findings: {others}. MSAG rows to delete or insert: {msag}."
    ).format(**counts, clashes=len(clashes), others=len(others), msag=len(msag))
    when = tr("Its effective date is chosen when it is approved.")
    if day:
        when = tr("In effect from {day}.").format(day=day)
    rows = finding_rows([*clashes, *others])
    return replace(
        plan,
        title=tr("Move a boundary"),
        comparisons=(*rows, *msag, *plan.comparisons),
        notes=(
            summary,
            when,
            *verdict_lines([*clashes, *others])[1:],
            *(whole.notes[1:] if change.area is None else ()),
        ),
    )


def _scope(district: District, change: Transfer) -> tuple[list[Zone], list[int] | None]:
    if change.area is None:
        if not len(district.zones):
            raise AddressingError(tr("There is no zone layer. Draw the area, or select it."))
        return list(district.zones), None
    area = _polygonal(change.area)
    if area.area < _SLIVER:
        raise AddressingError(tr("The area is empty. Give it at least three corners."))
    if not any(change.values.values()):
        raise AddressingError(tr("Give the area's new community, ESN or postcode."))
    zone = Zone(0, area)._replace(**change.values)
    return [zone], district.network.index.near(area, _BESIDE)


def _polygonal(shape: BaseGeometry) -> BaseGeometry:
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(shape)))
    return shapely.union_all([part for part in parts if part.area > _SLIVER])


def _splits(filled: Plan) -> Plan:
    """Returns only the cuts of a plan that fills the sides."""
    edits = (
        replace(edit, values={r: v for r, v in edit.values.items() if r not in SIDE_ROLES})
        for edit in filled.edits
    )
    return Plan("", tuple(edit for edit in edits if edit.values or edit.shape is not None))


def _addresses(
    district: District, zones: list[Zone], fills_blanks: bool, progress: Progress
) -> Plan:
    sites = district.sites
    roles = [role for role in PLACE_ROLES if role in sites.roles]
    wanted: dict[int, dict[str, set[str]]] = {}
    for zone in with_progress([zone for zone in zones if zone.shape is not None], progress):
        shape = shapely.make_valid(not_none(zone.shape))
        fids = district.index(Kind.SITES).near(shape.envelope, 0)
        inside = shapely.intersects_xy(shape, sites.values("x", fids), sites.values("y", fids))
        for fid in (fid for fid, is_inside in zip(fids, inside) if is_inside):
            for role in (role for role in roles if getattr(zone, role)):
                wanted.setdefault(fid, {}).setdefault(role, set()).add(getattr(zone, role))
    edits, rows = [], []
    for site in sites.many(list(wanted)):
        values: dict[str, Any] = {
            role: min(found)
            for role, found in wanted[site.fid].items()
            if len(found) == 1 and (fills_blanks or getattr(site, role))
            if not getattr(site, role) or not same_place(role, getattr(site, role), min(found))
        }
        if values:  # a retired one too, which may be reinstated
            edits.append(Edit(Kind.SITES, site.fid, values))
        if values and site.status != RETIRED:
            old, new = _place_text(site), _place_text(site._replace(**values))
            row = Comparison(old, new, label_of(site), shape_of(site))
            rows.append(((site.name, site.number or 0), row))
    rows.sort(key=lambda pair: pair[0])
    return Plan("", tuple(edits), comparisons=tuple(row for _, row in rows))


def _place_text(site: Site) -> str:
    esn = site.esn and tr("ESN {esn}").format(esn=site.esn)
    return ", ".join(filter(None, (site.community, esn, site.postcode)))


def _polygons(district: District, change: Transfer) -> Plan:
    """Returns the plan that adds the area to its new zone, and takes it from the others."""
    if change.area is None or change.zone is None:
        return Plan("")
    area = _polygonal(change.area)
    edits, rows = [], []
    for fid in dict.fromkeys([change.zone, *district.index(Kind.ZONES).near(area, 0)]):
        zone = district.zones[fid]
        old = shapely.Polygon() if zone.shape is None else shapely.make_valid(zone.shape)
        new = _polygonal(old.union(area) if fid == change.zone else old.difference(area))
        if abs(new.area - old.area) > _SLIVER:
            gone = new.is_empty
            edits.append(Edit(Kind.ZONES, fid, shape=None if gone else new, remove=gone))
            was, now = (land_area_text(shape.area, unit_of(district)) for shape in (old, new))
            text = tr("The polygon of zone {zone}").format(zone=zone_title(zone))
            rows.append(Comparison(was, now, text, area))
    return Plan("", tuple(edits), comparisons=tuple(rows))


def _msag_rows(before: District, after: District) -> list[Comparison]:
    def text(row: Entry) -> str:
        return "{} {}–{} {}, {} {}".format(*cells_of(row))

    found = msag_difference(district_in_force(before, date.max), district_in_force(after, date.max))
    return [
        *(Comparison(text(row), "", tr("MSAG: delete")) for row in found.deletes),
        *(Comparison("", text(row), tr("MSAG: insert")) for row in found.inserts),
    ]
