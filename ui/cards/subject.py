"""What a card or a right click is about: an address, a road, or only a place on the map."""

from __future__ import annotations

import math
from typing import NamedTuple, TypeVar

import shapely
from shapely.geometry.base import BaseGeometry

from ...core.district.buildings import ONE_SPOT, building_of, is_part
from ...core.district.district import District
from ...core.language import tr
from ...core.model.features import RETIRED, Segment, Site, kind_of, shape_of
from ...core.network.road import Road
from ...core.review.versions import has_moved, label_of
from ..common.map_view import MapView

XY = tuple[float, float]
F = TypeVar("F", Site, Segment)


class Subject(NamedTuple):
    xy: XY  # on the plane. It is NaN for a feature with no geometry
    site: Site | None = None
    segment: Segment | None = None  # None where there is a site
    road: Road | None = None  # the segment's, or the site's

    @property
    def feature(self) -> Site | Segment | None:
        return self.site or self.segment

    @property
    def is_placed(self) -> bool:
        return not math.isnan(self.xy[0])

    @property
    def title(self) -> str:
        if self.segment and self.road:
            return self.road.name
        return label_of(self.feature) if self.feature else tr("This place")


def of_site(district: District, site: Site) -> Subject:
    named = district.roads_called(site.name)
    roads = (road for road in named if site.fid in district.road_sites(road).rows)
    return Subject((site.x, site.y), site, None, next(roads, None))


def of_segment(
    district: District, segment: Segment, xy: XY | None = None, key: str | None = None
) -> Subject:
    """`xy` is its middle unless given. `key` chooses the road, if each side has its own name."""
    if xy is None:
        middle = segment.shape and segment.shape.interpolate(0.5, normalized=True)
        xy = (middle.x, middle.y) if middle else (math.nan, math.nan)
    roads = sorted(district.network.roads_of(segment.fid), key=lambda road: road.key != key)
    return Subject(xy, None, segment, roads[0] if roads else None)


def subject_at(district: District, map_view: MapView, xy: XY) -> Subject:
    """Returns what is under a click. Of stacked points, that is the building's own."""
    if site := map_view.site_at(xy):
        fids = district.index(kind_of(site)).near(site.point, 0.01)
        in_use = (other for other in district.sites.many(fids) if other.status != RETIRED)
        site = next(in_use, site) if site.status == RETIRED else site
        stack = (s for s in building_of(district, site) if s.distance_to(site) <= ONE_SPOT)
        return of_site(district, min(stack, key=lambda other: is_part(district, other)))
    segment = map_view.segment_at(xy)
    return of_segment(district, segment, xy) if segment else Subject(xy)


def found_again(district: District, subject: Subject) -> Subject | None:
    """Returns the subject as it is after an edit, a save or a new reading, or None if it is gone."""
    if subject.site:
        site = _same_feature(district, subject.site)
        return of_site(district, site) if site else None
    if not (old := subject.segment):
        return subject
    segment, xy = _same_feature(district, old), subject.xy
    if old.shape and (segment is None or has_moved(old, segment)):
        # After a split or a merge, it is the piece that lies where the segment was clicked.
        place = old.shape.interpolate(old.shape.project(shapely.Point(xy)))
        there = (s for s in district.network.segments_near(place, 0.1) if s.name == old.name)
        segment = next(there, segment)
    key = subject.road.key if subject.road else None
    return of_segment(district, segment, xy, key) if segment else None


def _same_feature(district: District, old: F) -> F | None:
    """A save may change a feature's fid, or give that to another, and not every layer has IDs."""
    shape: BaseGeometry | None = shape_of(old)
    table = district.sites if isinstance(old, Site) else district.segments
    fids = [old.fid, *(district.index(kind_of(old)).near(shape, 0.01) if shape else ())]

    def likeness(new: F) -> int:
        if old.uid and new.uid and old.uid != new.uid:
            return 0
        is_in_place, is_named_so = not has_moved(old, new), label_of(old) == label_of(new)
        by_id = 4 if old.uid and new.uid else 0
        # An edit that changes both its place and its address gives it an ID, and Undo takes that.
        by_fid = 0 if new.fid != old.fid else 1 if old.uid == new.uid else 3
        return by_id + by_fid + 2 * is_in_place + 2 * is_named_so

    best = max((table[fid] for fid in fids if fid in table), key=likeness, default=None)
    return best if best and likeness(best) >= 3 else None
