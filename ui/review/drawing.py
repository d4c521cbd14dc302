"""What the Review tab draws on the map: the current finding, fishbone lines and pins."""

from __future__ import annotations

import time
from collections.abc import Iterable
from itertools import compress

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from ...core.checks.addresses.fishbone import NUMBER_FAULTS, fishbones, has_fishbones
from ...core.checks.finding import Finding
from ...core.checks.live_findings import Inspection
from ...core.district.district import District
from ...core.layers.workspace.workspace import Workspace
from ...core.lists import group_pairs
from ...core.model.features import RETIRED, Kind, LineShape
from ...core.network.road import Road
from ...core.records.review import Comment
from ...core.review.comments import pin_position
from ..common.map_overlay import BLUE, GREY, RED, MapOverlay
from .tree import COLOURS

PIN = "#7b3fa8"
_MOST_MARKED, _MOST_LABELLED = 200, 6
_MOST_FISHBONES, _MOST_ROADS = 1200, 60  # more than this in view is a blur, and slow to draw
_TIME_LIMIT = 0.04  # seconds
_LONGEST_PIN_TEXT = 36
_MOST_NUMBERS = 40
_MOST_NAMES, _MOST_NAMED_SEGMENTS = 80, 3000
_LARGEST_VIEW = 1e8  # square metres, beyond which only the current road is drawn


def shapes_of(district: District, finding: Finding) -> list[BaseGeometry]:
    """Returns the shapes to zoom to. A finding at a junction leaves out its roads, as too long."""
    sites = filter(None, map(district.sites.get, finding.sites[:_MOST_MARKED]))
    points = [finding.xy, *((site.x, site.y) for site in sites if site.is_placed)]
    shapes: list[BaseGeometry] = [shapely.Point(xy) for xy in points if xy]
    if finding.code not in ("near-miss", "unsplit-crossing", "name-change", "unsplit-at-boundary"):
        shapes += _lines(district, finding)
    return shapes


def draw_findings(sketch: MapOverlay, district: District, findings: list[Finding]) -> None:
    """A single finding is drawn with all that it names. Of a group, only the places are."""
    for finding in findings[:_MOST_MARKED]:
        colour = COLOURS[finding.severity]
        if len(findings) == 1:
            for line in _lines(district, finding):
                sketch.line(line, colour, 4)
            for index, fid in enumerate(finding.sites[:_MOST_MARKED]):
                if (site := district.sites.get(fid)) and site.is_placed:
                    site_colour = colour if index < finding.blamed else GREY
                    sketch.ring((site.x, site.y), site_colour, 8)
                    if site.civic_number and index < _MOST_LABELLED:  # the layer may have no labels
                        sketch.label((site.x, site.y), site.civic_number, site_colour)
        if finding.xy:
            sketch.ring(finding.xy, colour, 8)


def draw_fishbones(
    sketch: MapOverlay, district: District, view: Polygon, inspection: Inspection, road: Road | None
) -> bool:
    """Draw the fishbone lines of the roads in view or, where those are too many, of `road` alone.

    Returns False if time ran out. What was worked out is kept, so another call goes on from there.
    """
    deadline = time.monotonic() + _TIME_LIMIT
    if (roads := _roads_in(district, view)) is None:
        roads = [road] if road else []
    links = []
    for shown in roads:
        was_cached = has_fishbones(district, shown)
        links += fishbones(district, shown)
        if not was_cached and time.monotonic() > deadline:
            return False
    if links:
        seen = shapely.intersects(view, shapely.linestrings([ends for _, *ends in links]))
        links = list(compress(links, seen))[:_MOST_FISHBONES]
    findings = inspection.mentioning(Kind.SITES, (fid for fid, _, _ in links))
    misplaced = {fid for f in findings if f.code in NUMBER_FAULTS for fid in f.sites[: f.blamed]}
    sketch.clear()
    for is_misplaced, colour, width in ((False, GREY, 1.0), (True, RED, 2.2)):
        if lines := [ends for fid, *ends in links if (fid in misplaced) == is_misplaced]:
            sketch.line(shapely.MultiLineString(lines), colour, width)
    return True


def draw_numbers(sketch: MapOverlay, workspace: Workspace, road: Road) -> None:
    """Label some of a road's numbers, spread along it, unless the layer has labels of its own."""
    if (layer := workspace.layers.get(Kind.SITES)) is None or layer.labelsEnabled():
        return
    on_road = workspace.district.road_sites(road).sites
    sites = {site.number: site for site in on_road if site.number and site.is_placed}
    for number in sorted(sites)[:: 1 + len(sites) // _MOST_NUMBERS]:
        sketch.label((sites[number].x, sites[number].y), sites[number].civic_number, GREY)


def draw_road_names(
    sketch: MapOverlay, workspace: Workspace, view: Polygon, road: Road | None
) -> None:
    """Name the roads in view. Where not all fit, the longest come first.

    Zoomed far out, or if the layer has labels, only `road` is named: its mark covers its label.
    """
    network = workspace.district.network
    names_all = view.area <= _LARGEST_VIEW and not workspace.layer(Kind.ROADS).labelsEnabled()
    fids = network.index.near(view, 0) if names_all else []
    if not 0 < len(fids) <= _MOST_NAMED_SEGMENTS:
        fids = [segment.fid for segment in road.segments] if road else []
    segments = (s for s in network.segments.many(fids) if s.name and s.status != RETIRED)
    runs = {}
    for name, shapes in group_pairs((segment.name, segment.shape) for segment in segments).items():
        lines = shapely.line_merge(shapely.multilinestrings(shapely.get_parts(shapes)))
        if shown := [part for part in shapely.get_parts(lines & view) if part.length]:
            runs[name] = max(shown, key=shapely.length)
    if road and (own := runs.pop(road.name, None)):  # in a box, or its numbers would hide it
        sketch.label(own.interpolate(0.5, normalized=True).coords[0], road.name, BLUE, to_west=True)
    for name in sorted(runs, key=lambda name: -runs[name].length)[:_MOST_NAMES]:
        sketch.name(runs[name], name)


def draw_pins(sketch: MapOverlay, district: District, comments: Iterable[Comment]) -> None:
    for comment in comments:
        text = " ".join(comment.text.split())
        text = (
            text if len(text) <= _LONGEST_PIN_TEXT else text[: _LONGEST_PIN_TEXT - 1].rstrip() + "…"
        )
        sketch.ring(pin_position(district, comment), PIN, 5, filled=True)
        sketch.label(pin_position(district, comment), f"{comment.number}. {text}", PIN)


def _lines(district: District, finding: Finding) -> list[LineShape]:
    segments = filter(None, map(district.segments.get, finding.segments[:_MOST_MARKED]))
    return [segment.shape for segment in segments if segment.shape is not None]


def _roads_in(district: District, view: Polygon) -> list[Road] | None:
    """Returns the roads in view, or None if there is too much in view to draw."""
    network = district.network
    if view.area > _LARGEST_VIEW:
        return None
    fids = network.index.near(view, 0)
    keys = {key for fid in fids for key in network.segment_keys(fid)}
    if len(keys) > _MOST_ROADS or len(district.index(Kind.SITES).near(view, 0)) > _MOST_FISHBONES:
        return None
    return network.roads_of_all(fids)
