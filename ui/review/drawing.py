"""What the Review tab draws on the map: the current finding, fishbone lines and pins."""

from __future__ import annotations

import time
from collections.abc import Iterable
from itertools import compress
from typing import Any

import shapely
from shapely import Polygon

from ...core.checks.addresses.fishbone import ASTRAY, fishbones, has_fishbones
from ...core.checks.finding import Finding
from ...core.checks.live_findings import Inspection
from ...core.district.district import District
from ...core.layers.workspace.workspace import Workspace
from ...core.model.features import Kind
from ...core.network.road import Road
from ...core.records.review import Comment
from ...core.review.comments import pin_position
from ..common.map_overlay import GREY, RED, Sketch
from .tree import COLOURS

PIN = "#7b3fa8"
_MOST_MARKED, _MOST_LABELLED = 200, 6
_MOST_BONES, _MOST_ROADS = 1200, 60  # more than this in view is a blur, and slow to draw
_AT_A_TIME = 0.04  # seconds
_PIN_TEXT = 36
_MOST_NUMBERS = 40


def shapes_of(district: District, finding: Finding) -> list[Any]:
    """Its place, and the sites that it names. A whole road is too long to be shown close up."""
    sites = filter(None, map(district.sites.get, finding.sites[:_MOST_MARKED]))
    spots = [finding.xy, *((site.x, site.y) for site in sites if site.is_placed)]
    shapes = [shapely.Point(xy) for xy in spots if xy]
    if finding.code not in ("near-miss", "unsplit-crossing", "name-change", "unsplit-at-boundary"):
        shapes += _lines(district, finding)
    return shapes


def draw_findings(sketch: Sketch, district: District, findings: list[Finding]) -> None:
    """A single finding is drawn with all that it names. Of a group, only the places are."""
    sketch.clear()
    for finding in findings[:_MOST_MARKED]:
        colour = COLOURS[finding.severity]
        if len(findings) == 1:
            for line in _lines(district, finding):
                sketch.line(line, colour, 4)
            for index, fid in enumerate(finding.sites[:_MOST_MARKED]):
                if (site := district.sites.get(fid)) and site.is_placed:
                    ink = colour if index < finding.blamed else GREY
                    sketch.ring((site.x, site.y), ink, 8)
                    if site.civic_number and index < _MOST_LABELLED:  # the layer may have no labels
                        sketch.label((site.x, site.y), site.civic_number, ink)
        if finding.xy:
            sketch.ring(finding.xy, colour, 8)


def draw_fishbones(
    sketch: Sketch, district: District, view: Polygon, inspection: Inspection, road: Road | None
) -> bool:
    """For the roads in view. Where those are too many, for `road` alone.

    False if time ran out. What was worked out is kept, so calling it again goes on from there.
    """
    deadline = time.monotonic() + _AT_A_TIME
    roads, bones = _roads_in(district, view), []
    for each in filter(None, [road]) if roads is None else roads:
        is_known = has_fishbones(district, each)
        bones += fishbones(district, each)
        if not is_known and time.monotonic() > deadline:
            return False
    if bones:
        seen = shapely.intersects(view, shapely.linestrings([ends for _, *ends in bones]))
        bones = list(compress(bones, seen))[:_MOST_BONES]
    named = inspection.naming(Kind.SITES, (fid for fid, _, _ in bones))
    astray = {fid for f in named if f.code in ASTRAY for fid in f.sites[: f.blamed]}
    sketch.clear()
    for is_astray, colour, width in ((False, GREY, 1.0), (True, RED, 2.2)):
        if lines := [ends for fid, *ends in bones if (fid in astray) == is_astray]:
            sketch.line(shapely.MultiLineString(lines), colour, width)
    return True


def draw_numbers(sketch: Sketch, workspace: Workspace, road: Road) -> None:
    """Some of a road's numbers, spread along it, where the layer shows none of its own."""
    if (layer := workspace.layers.get(Kind.SITES)) is None or layer.labelsEnabled():
        return
    on_road = workspace.district.residents(road).sites
    sites = {site.number: site for site in on_road if site.number and site.is_placed}
    for number in sorted(sites)[:: 1 + len(sites) // _MOST_NUMBERS]:
        sketch.label((sites[number].x, sites[number].y), sites[number].civic_number, GREY)


def draw_pins(sketch: Sketch, district: District, comments: Iterable[Comment]) -> None:
    sketch.clear()
    for comment in comments:
        text = " ".join(comment.text.split())
        text = text if len(text) <= _PIN_TEXT else text[: _PIN_TEXT - 1].rstrip() + "…"
        sketch.ring(pin_position(district, comment), PIN, 5, filled=True)
        sketch.label(pin_position(district, comment), f"{comment.number}. {text}", PIN)


def _lines(district: District, finding: Finding) -> list[Any]:
    segments = filter(None, map(district.segments.get, finding.segments[:_MOST_MARKED]))
    return [segment.shape for segment in segments if segment.shape is not None]


def _roads_in(district: District, view: Any) -> list[Road] | None:
    network = district.network
    if view.area > 1e8:
        return None
    fids = network.index.near(view, 0)
    keys = {key for fid in fids for key in network.segment_keys(fid)}
    if len(keys) > _MOST_ROADS or len(district.index(Kind.SITES).near(view, 0)) > _MOST_BONES:
        return None
    return list(dict.fromkeys(road for fid in fids for road in network.roads_of(fid)))
