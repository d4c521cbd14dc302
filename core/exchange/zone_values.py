"""Fills in, from the zones, the communities, ESNs and postcodes that features lack."""

from __future__ import annotations

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..model.features import PLACE_ROLES, SIDES, Segment, Site, side_role
from ..omissions import NOTE, Omission, omission_of
from ..review.versions import with_values

_ASIDE = 8.0  # metres from the centreline, since a boundary often runs along it
_ALONG = (0.15, 0.5, 0.85)


def segments_with_zone_values(district: District, omissions: list[Omission]) -> list[Segment]:
    """Returns the segments, with each side's blanks filled in from the zone beside it.

    A side that runs through two zones takes the value of neither, and is added to `omissions`.
    """
    segments = list(district.segments)
    roles = _zone_roles(district)
    rows = [
        row
        for row, segment in enumerate(segments if roles else ())
        if segment.shape is not None and not all(segment.on(s, r) for s in SIDES for r in roles)
    ]
    if not rows:
        return segments
    lines = np.array([segments[row].shape for row in rows], object)
    divided = set()
    for side, sign in zip(SIDES, (1, -1)):
        samples = [_zone_values(district, _beside(lines, share, sign), roles) for share in _ALONG]
        for role in roles:
            for row, *values in zip(rows, *(sample[role] for sample in samples)):
                distinct = set(values) - {""}
                if segments[row].on(side, role) or not distinct:
                    continue
                if len(distinct) > 1:
                    divided.add(row)
                else:
                    filled = {side_role(side, role): distinct.pop()}
                    segments[row] = with_values(segments[row], **filled)
    reason = tr("It runs through two zones, so it takes the values of neither. Split it.")
    omissions += [omission_of(segments[row], reason, NOTE) for row in sorted(divided)]
    return segments


def sites_with_zone_values(district: District) -> list[Site]:
    sites, roles = list(district.sites), _zone_roles(district)
    rows = [
        row
        for row, site in enumerate(sites if roles else ())
        if site.is_placed and not all(getattr(site, role) for role in roles)
    ]
    if rows:
        from_zones = _zone_values(
            district, np.array([(sites[r].x, sites[r].y) for r in rows]), roles
        )
        for place, row in enumerate(rows):
            values = {role: getattr(sites[row], role) or from_zones[role][place] for role in roles}
            sites[row] = with_values(sites[row], **values)
    return sites


def _zone_roles(district: District) -> list[str]:
    return [role for role in PLACE_ROLES if any(district.zones.column(role))]


def _beside(lines: np.ndarray, share: float, sign: int) -> np.ndarray:
    start, end = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, at, normalized=True))
        for at in (share - 0.01, share + 0.01)
    )
    step = end - start
    left = step[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*step.T), 1e-9)[:, None]
    return (start + end) / 2 + sign * _ASIDE * left


def _zone_values(district: District, xy: np.ndarray, roles: list[str]) -> dict[str, list[str]]:
    """Returns each role's value at each point: blank where no zone gives one, or two differ."""
    zones = [zone for zone in district.zones if zone.shape is not None]
    shapes = shapely.make_valid(np.array([zone.shape for zone in zones], object))
    pairs = shapely.STRtree(shapely.points(xy)).query(shapes, "intersects").T.tolist()
    by_role = {}
    for role in roles:
        values: dict[int, str] = {}
        for zone, row in pairs:
            if (value := getattr(zones[zone], role)) and values.setdefault(row, value) != value:
                values[row] = ""
        by_role[role] = [values.get(row, "") for row in range(len(xy))]
    return by_role
