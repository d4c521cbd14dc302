"""Numbers many points, footprints or lots in one action."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from ...checks.single_address import check_address
from ...district.buildings import ONE_SPOT, stacks
from ...district.district import District
from ...district.road_sites import driveway_entrance
from ...district.same_address import subaddress
from ...language import tr
from ...model.civic_numbers import number_of
from ...model.features import RETIRED, Kind, Site, shape_of
from ...model.site_types import takes_address
from ...model.subaddresses import unit_key
from ...model.table import Table
from ...network.road import Road
from ...numbering.stacked_units import propose_stacked
from ...progress import Progress, no_progress, sub_progress, with_progress
from ..plan import Comparison, Plan
from ..rule_changes import point_fields
from ..ticks import in_parts
from .assign import NEW, addressed, assign, doubtful_places
from .cautions import doubtful_road, overlapping_range, unranged_side

_RIGHT_OF_WAY = 20.0  # a lot this near a centreline fronts on it
_LEAST_FRONTAGE = 15.0
_LOW_CONFIDENCE = 0.6
_COPIED_ROLES = "name site_type addressable building_name parcel access_lon access_lat".split()
_UNIT_ROLES = ["building", "floor", "unit"]


def sites_for(
    district: District,
    features: Table[Site],
    outlines: Mapping[int, BaseGeometry | None],
    are_lots: bool = False,
) -> tuple[list[Site], dict[int, BaseGeometry | None]]:
    """Returns the sites that another layer's features stand for, and their outlines by fid.

    A feature with an address point on it already is that point, and any other is a new one.
    A shed's point makes a footprint a shed, but a lot with only a shed on it still needs a number.
    Polygons that are stacked, as a condominium's lots are, give one point or one for each unit.
    """
    polygons = {f.fid: f for f in features if f.is_placed and outlines.get(f.fid) is not None}
    stacked = [fids for fids in stacks(polygons, polygons) if len(fids) > 1]
    in_a_stack = {fid for fids in stacked for fid in fids}
    repeats = {fid for fids in stacked for fid in _repeated_units(polygons, fids)}
    sites: dict[int, Site] = {}
    shapes = {}
    for index, feature in enumerate(features):
        if feature.fid in repeats:
            continue
        outline = outlines.get(feature.fid)
        is_unit = bool(feature.unit) and (outline is None or feature.fid in in_a_stack)
        existing = []
        if feature.is_placed:
            around = (feature.point, ONE_SPOT) if outline is None else (outline, 0)
            nearby = district.sites.many(district.index(Kind.SITES).near(*around))
            in_use = [site for site in nearby if site.status != RETIRED]
            if is_unit:
                numbered = [site for site in in_use if site.number]
                if outline is not None and numbered:  # on its building, so that it takes its number
                    feature = feature._replace(x=numbered[0].x, y=numbered[0].y)
                in_use = [site for site in in_use if _is_same_unit(site, feature)]
            existing = [site for site in in_use if takes_address(district.standard, site)]
            if not existing and not are_lots:
                existing = in_use
        roles = _COPIED_ROLES + _UNIT_ROLES if is_unit else _COPIED_ROLES
        values = {role: getattr(feature, role) for role in roles}
        new = Site(NEW + index, feature.x, feature.y, **values)
        for site in existing or [new]:
            sites[site.fid], shapes[site.fid] = site, outline
    return list(sites.values()), shapes


def number_many(
    district: District,
    sites: list[Site],
    at_driveways: bool = False,
    corner_lots: Mapping[int, BaseGeometry | None] | None = None,
    progress: Progress = no_progress,
) -> Plan:
    """Plans numbers for the sites with none. One in `corner_lots` gets one on each of its roads."""
    unnumbered = [site for site in sites if not site.civic_number and site.status != RETIRED]
    already = len(sites) - len(unnumbered)
    if at_driveways:
        unnumbered = [_at_driveway(district, site) for site in unnumbered]
    unnumbered, roads = _with_corners(district, unnumbered, corner_lots or {})
    proposals, buildings = propose_stacked(
        district, Table.of(Site, unnumbered), roads, progress=sub_progress(progress, 0, 0.5)
    )
    plans, skipped = [], []
    for index, site in with_progress(list(enumerate(unnumbered)), sub_progress(progress, 0.5, 1)):
        point, proposal, building = shape_of(site), proposals[index], buildings.get(index)
        if not proposal.number:
            skipped.append(
                Comparison("", "—", f"{proposal.problem} {doubtful_road(proposal)}".strip(), point)
            )
            continue
        if building and not proposal.road:
            problem = tr("No road is called {0}.").format(building.name)
            skipped.append(Comparison("", "—", problem, point))
            continue
        typed = number_of(building) if building else None
        plan = assign(district, site, proposal, typed)
        result = addressed(district, site, proposal, typed)
        notes = [finding.message for finding in check_address(district, result, proposal)]
        cautions = unranged_side(proposal, proposal.number), overlapping_range(proposal)
        doubts = doubtful_road(proposal), doubtful_places(district, site, proposal)
        notes += filter(None, (*doubts, *cautions))
        if proposal.confidence < _LOW_CONFIDENCE:
            notes.append(tr("Confidence {0:.0%}.").format(proposal.confidence))
        row = plan.comparisons[0]._replace(note=" ".join(notes))
        order = proposal.road and proposal.road.name, proposal.number, bool(site.unit)
        plans.append((order, replace(plan, comparisons=(row,))))
    plans.sort(key=lambda pair: pair[0])
    plan = in_parts(tr("Number {0} sites").format(len(plans)), (plan for _, plan in plans))
    notes = [tr("To be numbered: {0}.").format(len(plans))]
    if skipped:
        notes.append(tr("Left without a number, and listed first: {0}.").format(len(skipped)))
    if already:
        notes.append(tr("Numbered already, and left as they are: {0}.").format(already))
    if skipped and not plans:
        notes.append(skipped[0].note)
    return replace(plan, comparisons=(*skipped, *plan.comparisons), notes=tuple(notes))


def fronting_roads(district: District, lot: BaseGeometry) -> list[Road]:
    """Returns the roads along which a lot has frontage, the longest frontage first."""
    network, edge = district.network, lot.boundary
    roads = network.roads_of_all(network.index.near(lot, _RIGHT_OF_WAY))
    frontages = []
    for road in sorted(roads, key=lambda road: road.key):
        near = edge.intersection(road.line.shape.buffer(_RIGHT_OF_WAY, cap_style="flat"))
        measures = road.line.locate(shapely.get_coordinates(near)).measure
        if len(measures) and (frontage := measures.max() - measures.min()) >= _LEAST_FRONTAGE:
            frontages.append((frontage, road))
    return [road for _, road in sorted(frontages, key=lambda pair: -round(pair[0], 1))]


def _repeated_units(features: Mapping[int, Site], stack: list[int]) -> set[int]:
    """Returns the features of a stack that repeat an earlier one's unit, or its lack of one."""
    firsts = {subaddress(features[fid]) if features[fid].unit else (): fid for fid in stack[::-1]}
    return set(stack) - set(firsts.values())


def _is_same_unit(site: Site, feature: Site) -> bool:
    """Returns whether the units match. Building and floor count only where both have them."""
    agree = all(
        unit_key(getattr(site, role), role) == unit_key(getattr(feature, role), role)
        for role in ("building", "floor")
        if getattr(site, role) and getattr(feature, role)
    )
    return agree and unit_key(site.unit) == unit_key(feature.unit)


def _at_driveway(district: District, site: Site) -> Site:
    mouth = driveway_entrance(district, (site.x, site.y)) if site.access_lon is None else None
    return site._replace(**point_fields(district, "access", mouth)) if mouth else site


def _with_corners(
    district: District, sites: list[Site], lots: Mapping[int, BaseGeometry | None]
) -> tuple[list[Site], dict[int, Road]]:
    roads = {}
    added: list[Site] = []
    for site in sites:
        lot = lots.get(site.fid)
        fronted = [] if lot is None or site.name else fronting_roads(district, lot)
        for index, road in enumerate(fronted):
            point = site
            if index:  # towards its own road, so that the two points can be told apart
                x, y = road.line.at(road.line.measure_of((site.x, site.y)))
                point = site._replace(
                    fid=NEW - len(added) - 1, uid="", x=(3 * site.x + x) / 4, y=(3 * site.y + y) / 4
                )
                added.append(point)
            roads[point.fid] = road
    return sites + added, roads
