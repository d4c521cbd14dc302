"""Draws a draft on the map: its address, its measuring line and the way its road runs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...core.checks.finding import WARNING
from ...core.district.district import District
from ...core.district.road_sites import access_points
from ...core.editing.addresses.draft import Draft
from ...core.editing.addresses.driveway_line import XY, driveway_line
from ...core.language import tr
from ...core.network.road import Road
from ..common.map_overlay import AMBER, BLUE, GREEN, GREY, RED, MapOverlay

_LOCKED = "#551769c4"  # blue, and see-through


def colour_of(draft: Draft) -> str:
    if draft.has_errors:
        return RED
    if draft.cautions or any(finding.severity == WARNING for finding in draft.findings):
        return AMBER
    return GREEN if draft.result and draft.result.number else GREY


def headline(draft: Draft, at_access: bool) -> str:
    if draft.is_existing:
        return draft.site.address
    if draft.result:
        return draft.result.address or tr("No address")
    road = draft.proposal.road
    return road.name if road and at_access else tr("No number")


def draw(
    sketch: MapOverlay, district: District, draft: Draft, at_access: bool, clicked: Sequence[XY]
) -> None:
    """`clicked` are the driveway's entrance and its bends, where those have been clicked."""
    site, proposal, colour = draft.site, draft.proposal, colour_of(draft)
    xy, to_west = (site.x, site.y), False
    if (reach := proposal.reach) and proposal.road:
        line, measure = proposal.road.line, proposal.measure
        origin = min(max(reach.origin, 0), line.length)
        sketch.line(shapely.linestrings(line.between(origin, measure)), BLUE, 3, arrows=True)
        onward = reach.end if reach.direction > 0 else reach.start
        sketch.line(shapely.linestrings(line.between(measure, onward)), BLUE, 1, arrows=True)
        sketch.ring(line.at(origin), BLUE, 5, filled=True)
        if not clicked:
            lonlat = np.array([(site.access_lon, site.access_lat)], float)
            (access,) = access_points(district, np.array([xy]), lonlat)
            way: list[Any] = [line.at(measure), *([] if np.isnan(access[0]) else [access]), xy]
            sketch.line(shapely.linestrings(way), colour, 2, dashed=True)
        to_west = line.at(measure)[0] > site.x  # clear of the measuring line
        sketch.ring(line.at(measure), colour, 2.5, filled=True)
    if clicked:
        sketch.line(driveway_line(draft, clicked), colour, 3)
    sketch.ring(xy, colour)
    sketch.label(xy, headline(draft, at_access), colour, to_west)


def draw_locked_road(sketch: MapOverlay, road: Road) -> None:
    sketch.line(road.line.shape, _LOCKED, 10)


def draw_building(sketch: MapOverlay, xy: XY) -> None:
    sketch.ring(xy, BLUE)
    sketch.badge(xy, tr("Building"))


def draw_entrance(sketch: MapOverlay, xy: XY) -> None:
    sketch.ring(xy, BLUE, 5, filled=True)
    sketch.badge(xy, tr("Entrance"))
