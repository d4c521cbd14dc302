"""Buildings and parcels that have no address, and addresses that have no building."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.addresses.sites import positions
from ..district.district import District
from ..documents.parcels import Parcel, Parcels, lot_key
from ..language import tr, translatable
from ..lists import group_pairs
from ..model.features import PROPOSED, RETIRED, Site
from ..model.in_use import are_in_use
from ..model.site_types import site_type
from ..numbering.conventions import unit_of
from ..progress import Progress, no_progress
from ..review.approval import in_force
from ..units import area_text

BUILDING, PARCEL, ADDRESS, UNREADABLE = "building", "parcel", "address", "unreadable"
KINDS = {
    BUILDING: translatable("Building with no address"),
    PARCEL: translatable("Parcel with no address"),
    ADDRESS: translatable("Address with no building"),
    UNREADABLE: translatable("Could not be audited"),
}
REACH, SMALLEST = 15.0, 35.0  # metres from a point to its building; square metres of a building


class Gap(NamedTuple):
    kind: str
    subject: str
    detail: str
    shape: BaseGeometry | None
    site: int | None = None  # the fid of the address that it is about
    building: int | None = None


def audit(
    district: District,
    buildings: Sequence[tuple[int, BaseGeometry | None]] | None,
    parcels: Parcels,
    reach: float = REACH,
    smallest: float = SMALLEST,
    progress: Progress = no_progress,
) -> list[Gap]:
    """Returns the gaps between buildings, parcels and addresses, in the order of KINDS.

    `buildings` are fids with footprints or points; None where there is no such layer.

    A point belongs to the nearest building within `reach`, or failing that to the largest on its
    parcel that has none. A building smaller than `smallest`, or under a site that takes no address,
    is a shed.
    """
    sites = district.sites
    fids, xy = np.array(sites.column("fid"), np.int64), positions(sites)
    numbers = sites.rows("number", "number_text")
    numbered = np.array([n is not None or bool(text) for n, text in numbers], bool)
    statuses = np.array(sites.column("status"), object)
    usable = are_in_use(district.standard, sites)
    live, placed = numbered & (statuses != RETIRED), ~np.isnan(xy[:, 0])
    points: np.ndarray = shapely.points(xy)
    points[~placed] = None
    gaps = [
        Gap(UNREADABLE, sites[fid].address, tr("It has no position."), None, fid)
        for fid in fids[live & ~placed].tolist()
    ]
    gaps += [
        Gap(UNREADABLE, _building_title(fid), tr("It has no usable geometry."), None, building=fid)
        for fid, shape in buildings or ()
        if shape is None
    ]
    lots = list({(p.id, id(p.shape)): p for p in parcels.all}.values())
    tree = shapely.STRtree([lot.shape for lot in lots])
    lots_of: dict[int, list[int]] = group_pairs(tree.query(points, "intersects").T.tolist())
    progress(0.3)
    built: dict[int, list[int]] = {}
    if buildings is not None:
        drawn = [(fid, shape) for fid, shape in buildings if shape is not None]
        shapes = shapely.make_valid(np.array([shape for _, shape in drawn], object))
        areas, near = shapely.area(shapes), shapely.STRtree(shapes)
        building_of = dict(
            near.query_nearest(points, max(reach, 0.01), all_matches=False).T.tolist()
        )
        sheds = ~usable & ~numbered & (statuses != RETIRED)
        served = {building_of[row] for row in np.flatnonzero(live).tolist() if row in building_of}
        served.update(near.query(points[live | sheds], "dwithin", 1.0)[1].tolist())
        large = np.flatnonzero((areas >= smallest) | (areas == 0))
        pairs = tree.query(shapely.point_on_surface(shapes[large]), "intersects")
        pairs[0] = large[pairs[0]]
        on_lot, built = group_pairs(pairs.T.tolist()), group_pairs(pairs[::-1].T.tolist())
        progress(0.6)
        for row in np.flatnonzero(live & placed).tolist():
            if row in building_of:
                continue
            on_parcel = (b for lot in lots_of.get(row, ()) for b in built.get(lot, ()))
            unserved = [building for building in on_parcel if building not in served]
            if unserved:
                served.add(max(unserved, key=areas.__getitem__))
            elif statuses[row] != PROPOSED or in_force(district, sites[int(fids[row])]):
                gaps += _without_building(district, sites[int(fids[row])], points[row])
        for row in (row for row in large.tolist() if row not in served):
            lot = next((lots[index] for index in on_lot.get(row, ())), Parcel())
            size = area_text(areas[row], unit_of(district)) if areas[row] else ""
            detail = ", ".join(filter(None, (size, lot.id, lot.owner)))
            fid = drawn[row][0]
            gaps.append(Gap(BUILDING, _building_title(fid), detail, shapes[row], building=fid))
    progress(0.9)
    addressed = {lot for row in np.flatnonzero(live).tolist() for lot in lots_of.get(row, ())}
    named = {text for text, is_live in zip(sites.column("parcel"), live) if is_live}
    known = {*map(lot_key, named), *(lot_key(lots[lot].id) for lot in addressed)} - {""}
    for row, lot in enumerate(lots):
        if row not in addressed and lot_key(lot.id) not in known:
            state = tr("built on") if row in built else tr("vacant")
            detail = ", ".join(filter(None, (lot.owner, "" if buildings is None else state)))
            gaps.append(Gap(PARCEL, lot.id or tr("A parcel with no ID"), detail, lot.shape))
    return sorted(gaps, key=lambda gap: list(KINDS).index(gap.kind))


def gap_rows(
    district: District, gaps: Sequence[Gap]
) -> tuple[tuple[str, ...], list[tuple[object, ...]]]:
    """Returns a header, and a row for each gap."""
    rows: list[tuple[object, ...]] = []
    for gap in gaps:
        place: Sequence[float | None] = (None, None)
        if gap.shape is not None:
            lonlat = district.plane.lonlat(*gap.shape.point_on_surface().coords[0])
            place = [round(degrees, 7) for degrees in lonlat]
        rows.append((gap.kind, gap.subject, gap.detail, *place))
    return ("kind", "subject", "detail", "longitude", "latitude"), rows


def _building_title(fid: int) -> str:
    return tr("Building {fid}").format(fid=fid)


def _without_building(district: District, site: Site, point: shapely.Point) -> list[Gap]:
    """Returns the gap for an address with no building, unless it is a bridge or the like."""
    kind = site_type(district.standard, site.site_type)
    if kind.centreline_side:
        return []
    detail = ", ".join(filter(None, (site.community, tr(kind.label), site.building_name)))
    return [Gap(ADDRESS, site.address, detail, point, site.fid)]
