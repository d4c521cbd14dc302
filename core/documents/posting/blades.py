"""The road name signs that each intersection needs, and those that the field has seen there."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np
import shapely

from ...district.district import District
from ...language import tr
from ...model.features import SIDES, Segment, stored_parts
from ...names.keys import name_key
from ...network.classes import RoadClass, class_of
from ...records.field_work import RoadSign
from ...standards.spelling import standard_parts
from ..intersections import MeetingPlace, meeting_places
from ..source_data import natural_key

XY = tuple[float, float]

# Metres.
_ONE_POST = 10.0
SIGN_REACH = 50.0  # the furthest that a recorded sign may be from its intersection
_BETWEEN_NAMES = re.compile(r"\s+(?:and|at|et)\s+|[/&,;@\n]", re.IGNORECASE)


class Blade(NamedTuple):
    legend: str
    is_private: bool
    standing: int = 0  # how many were seen in good condition
    fault: RoadSign | None = None  # the latest that was seen damaged or missing


class Intersection(NamedTuple):
    xy: XY
    blades: list[Blade]  # one for each name. Every post carries them all
    posts: int
    may_be_bridge: bool

    @property
    def title(self) -> str:
        return " / ".join(blade.legend for blade in self.blades)

    @property
    def note(self) -> str:
        return (
            tr("The roads cross here. No sign is needed on a bridge.") if self.may_be_bridge else ""
        )


def signed_intersections(district: District) -> list[Intersection]:
    """Returns the places where named roads meet, in alphabetical order."""
    places = meeting_places(district)
    blades = [_blades(district, place.segments) for place in places]
    # A road's segments may spell its name differently, and its signs must not.
    spellings = Counter((key, blade.legend) for each in blades for key, blade in each.items())
    legends = {key: legend for (key, legend), _ in reversed(spellings.most_common())}
    blades = [{k: b._replace(legend=legends[k]) for k, b in each.items()} for each in blades]
    seen = _signs_seen(district, [place.xy for place in places], blades)
    found = [
        Intersection(
            place.xy,
            [_with_signs(district, blade, seen[row, key]) for key, blade in blades[row].items()],
            _posts(district, place),
            place.may_be_bridge,
        )
        for row, place in enumerate(places)
    ]
    return sorted(found, key=lambda each: (natural_key(each.title), each.xy))


def _blades(district: District, segments: list[Segment]) -> dict[str, Blade]:
    """Returns a blade for each name, by its `name_key`, in alphabetical order."""
    blades: dict[str, Blade] = {}
    for segment in segments:
        for name in filter(None, map(segment.name_on, SIDES)):
            parts = stored_parts(segment) if name == segment.name else None
            legend = standard_parts(name, district.standard, parts).text.upper()
            blades.setdefault(name_key(name), Blade(legend, class_of(segment) is RoadClass.PRIVATE))
    return dict(sorted(blades.items(), key=lambda item: natural_key(item[1].legend)))


def _posts(district: District, place: MeetingPlace) -> int:
    signs, posts = district.standard.signs, 1
    if any(class_of(segment) is RoadClass.ARTERIAL for segment in place.segments):
        posts = signs.posts_on_arteries
    if signs.posts_at_crossroads > posts and place.ways_out >= 4:
        return signs.posts_at_crossroads
    return posts


def _signs_seen(
    district: District, places: list[XY], blades: list[dict[str, Blade]]
) -> dict[tuple[int, str], list[RoadSign]]:
    """Gives each name on a recorded sign to the nearest intersection that has a road of that name."""
    seen = defaultdict(list)
    tree = shapely.STRtree(shapely.points(np.reshape(places, (-1, 2))))
    for sign in district.book.all(RoadSign):
        if sign.lon is None or sign.lat is None:
            continue
        xy = district.plane.xy(sign.lon, sign.lat)
        near = tree.query(shapely.Point(xy), "dwithin", SIGN_REACH).tolist()
        near.sort(key=lambda row: math.dist(xy, places[row]))
        for key in set(map(name_key, [sign.legend, *_BETWEEN_NAMES.split(sign.legend)])):
            if (row := next((row for row in near if key in blades[row]), None)) is not None:
                seen[row, key].append(sign)
    return seen


def _with_signs(district: District, blade: Blade, signs: list[RoadSign]) -> Blade:
    """A good sign counts unless one on the same spot was later seen damaged or missing."""
    places = {sign: district.plane.xy(sign.lon or 0, sign.lat or 0) for sign in signs}
    faults = [sign for sign in signs if sign.condition != "good"]
    standing = sum(
        not any(
            f.when > sign.when and math.dist(places[f], places[sign]) <= _ONE_POST for f in faults
        )
        for sign in signs
        if sign.condition == "good"
    )
    return blade._replace(standing=standing, fault=max(faults, key=lambda f: f.when, default=None))
