"""A structure beside a known spot on a road: where its point goes, and the address that it gets."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ..district.district import District
from ..editing.addresses.assign import NEW
from ..editing.addresses.draft import Draft, draft
from ..editing.plan import Plan
from ..editing.rule_changes import point_fields
from ..errors import AddressingError
from ..model.features import RETIRED, Kind, Site
from ..model.in_use import is_in_use
from ..network.road import Road

SETBACK = 15.0  # metres from the centreline to the point
_SAME_STRUCTURE = 7.0  # metres along the road


class Roadside(NamedTuple):
    draft: Draft
    there: Site | None = None  # an address that is at that spot already

    @property
    def site(self) -> Site | None:
        return self.there or self.draft.result


def roadside(district: District, road: Road, foot: np.ndarray, outward: np.ndarray) -> Roadside:
    """Returns the structure that is seen from `foot`, on the road, in the direction `outward`.

    A point that stands there with no number is the one that gets it.
    """
    measure = road.line.measure_of(foot)
    xy = foot + outward * SETBACK
    if road.carriageways:
        xy = _past_the_other_carriageway(road, foot, outward)
    hand = road.line.locate(xy[None]).hand[0]
    road_sites = district.road_sites(road)
    apart = np.abs(road_sites.place.measure - measure)
    rows = np.flatnonzero((road_sites.place.hand == hand) & (apart <= _SAME_STRUCTURE))
    near = [road_sites.sites[row] for row in rows[np.argsort(apart[rows])].tolist()]
    there = next((s for s in near if s.civic_number and s.status != RETIRED), None)
    site = _unnumbered_site(district, foot, outward) or Site(NEW, *xy.tolist())
    # Inside a bend, the point alone would be measured somewhere else.
    drifts = abs(road.line.measure_of((site.x, site.y)) - measure) > 0.5 and site.fid == NEW
    if site.access_lon is None and (drifts or district.standard.numbering.measured_at == "access"):
        site = site._replace(**point_fields(district, "access", foot))
    return Roadside(draft(district, site, road), there if site.fid == NEW else None)


def plan_for(district: District, drafted: Draft) -> Plan:
    """Returns a draft's plan. Raises if it has no number, or if a check finds an error in it."""
    if not drafted.result:
        raise AddressingError(drafted.problem)
    if drafted.has_errors:
        raise AddressingError(drafted.findings[0].message)
    return drafted.plan(district)


def with_unique_id(district: District, plan: Plan) -> tuple[Plan, str]:
    """Returns the plan with an ID for the feature it adds, or else for its first, and that ID."""
    edits = list(plan.edits)
    index = next((i for i, e in enumerate(edits) if e.fid is None and e.copy_of is None), 0)
    edit = edits[index]
    known = "" if edit.fid is None else district.table(edit.kind)[edit.fid].uid
    if uid := edit.values.get("uid") or known:
        return plan, uid
    uid = district.new_uid(edit.kind)
    edits[index] = replace(edit, values={**edit.values, "uid": uid})
    return replace(plan, edits=tuple(edits)), uid


def _unnumbered_site(district: District, foot: np.ndarray, outward: np.ndarray) -> Site | None:
    sight = shapely.LineString([foot + outward * _SAME_STRUCTURE, foot + outward * 4 * SETBACK])
    sites = map(district.sites.__getitem__, district.index(Kind.SITES).near(sight, _SAME_STRUCTURE))
    live = [s for s in sites if is_in_use(district.standard, s)]
    first = min(live, key=lambda site: np.hypot(*(foot - (site.x, site.y))), default=None)
    return None if first is None or first.civic_number else first


def _past_the_other_carriageway(road: Road, foot: np.ndarray, outward: np.ndarray) -> np.ndarray:
    sight = shapely.LineString([foot, foot + outward * 5 * SETBACK])
    lines = [segment.shape for segment in road.segments]
    crossings = shapely.get_coordinates(shapely.intersection(sight, lines))
    return foot + outward * (((crossings - foot) @ outward).max(initial=0) + SETBACK)
