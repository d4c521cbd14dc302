"""A field package as plain data: what was sent to a phone, and what came back."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import compress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from .. import limits
from ..district.district import District
from ..errors import AddressingError
from ..language import tr
from ..model.features import RETIRED, Kind, Segment, Site, Values
from ..progress import Progress, no_progress, sub_progress
from ..records.book import new_key
from ..records.field_work import RoadSign
from .provisional import Piece, pieces_in
from .verification import latest_verifications
from .work_list import FOR_A_VISIT, Job, work_list

FORMAT = 2  # 1 had no work list, parcels or road reports
DATA_FILE = "field.gpkg"  # what a phone edits
# What a crew may change, by the name of its column.
SITE_COLUMNS = ("number", "road", "unit", "site_type", "building_name")
SIGN_COLUMNS = ("legend", "road", "condition")
POSITION = "position"  # [longitude, latitude], or None
LINE = "line"  # of a new road: a list of positions
_SAME_SPOT = 0.3  # metres
_METRES_A_DEGREE = 111_200


class Sent(NamedTuple):
    uid: str  # in the office; "" for a site that has none
    values: Values
    checked: str = ""  # the day on which it was last verified


class Lot(NamedTuple):
    """What a phone is told of a parcel. That is never its owner, since a package leaves the office."""

    id: str
    address: str
    shape: BaseGeometry | None  # on the plane


class FieldRow(NamedTuple):
    values: Values
    provisional: str = ""  # the number that the phone gave
    is_verified: bool = False
    posted_number: str = ""
    photo: str = ""  # relative to the package's folder
    note: str = ""
    who: str = ""
    recorded: str = ""
    accuracy: float | None = None  # metres; None unless the point stands at a GPS fix
    provisional_road: str = ""  # the road that the phone gave


@dataclass
class Outbound:
    """What is sent to a phone. Sites and signs are by their key in the package."""

    crew: str
    area: BaseGeometry  # on the plane
    segments: list[Segment]
    pieces: list[Piece]
    sites: dict[str, Sent]
    signs: dict[str, Sent]
    work_list: list[Job]
    parcels: list[Lot]
    id: str = field(default_factory=new_key)


@dataclass
class Inbound:
    """One file that came back. A failed synchronisation leaves two with the same `id`."""

    id: str
    crew: str
    file: Path
    sent_sites: dict[str, Sent]
    sent_signs: dict[str, Sent]
    sites: dict[str, FieldRow]
    signs: dict[str, FieldRow]
    work_list: dict[str, FieldRow]
    road_names: dict[str, FieldRow]
    new_roads: dict[str, FieldRow]

    @property
    def folder(self) -> Path:
        return self.file.parent

    @property
    def copy(self) -> str:
        """The file's name if it is a copy of the package's own, or else ""."""
        return "" if self.file.name == DATA_FILE else self.file.name


def whole_area(district: District) -> BaseGeometry:
    """Returns an area that holds every road, and whatever could be numbered from one."""
    bounds = shapely.total_bounds([None, *district.segments.column("shape")])
    if math.isnan(bounds[0]):
        raise AddressingError(tr("There is no road in that area."))
    return shapely.box(*bounds).buffer(district.standard.numbering.reach_metres, 1)


def outbound(
    district: District,
    area: BaseGeometry,
    crew: str,
    scope: str = FOR_A_VISIT,
    parcels: Sequence[Lot] = (),
    progress: Progress = no_progress,
) -> Outbound:
    """Returns the package of what lies in `area`, a polygon on the plane.

    `scope` says which findings go in its work list.
    """
    segments = sorted(district.network.segments_near(area, 0), key=lambda segment: segment.fid)
    if not segments:
        raise AddressingError(tr("There is no road in that area."))
    fids = sorted(district.index(Kind.SITES).near(area, 0))
    is_inside = shapely.intersects(area, np.array([lot.shape for lot in parcels], object))
    lots = list(dict.fromkeys(compress(parcels, is_inside)))  # one is listed for each of its owners
    if max(len(fids), len(segments), len(lots)) > limits.MOST_SENT:
        message = tr(
            "A phone is sent at most {most:,} addresses, roads or parcels. Choose a smaller area."
        )
        raise AddressingError(message.format(most=limits.MOST_SENT))
    visits = {uid: visit.when[:10] for uid, visit in latest_verifications(district).items()}
    sites = {
        new_key(): Sent(site.uid, site_values(district, site), visits.get(site.uid, ""))
        for site in map(district.sites.__getitem__, fids)
        if site.status != RETIRED
    }
    signs = {
        sign.key: Sent(sign.key, sign_values(sign))
        for sign in district.book.all(RoadSign)
        if sign.lon is not None and sign.lat is not None
        if shapely.intersects_xy(area, *district.plane.xy(sign.lon, sign.lat))
    }
    pieces = pieces_in(district, area, segments, sub_progress(progress, 0, 0.5))
    roads = [segment.fid for segment in segments]
    jobs = work_list(district, area, fids, roads, scope, sub_progress(progress, 0.5, 1))
    return Outbound(crew, area, segments, pieces, sites, signs, jobs, lots)


def site_values(district: District, site: Site) -> Values:
    texts = (site.civic_number, site.name, site.unit, site.site_type, site.building_name)
    position = list(district.plane.lonlat(site.x, site.y)) if site.is_placed else None
    return {**dict(zip(SITE_COLUMNS, texts)), POSITION: position}


def sign_values(sign: RoadSign) -> Values:
    values = {column: getattr(sign, column) for column in SIGN_COLUMNS}
    return {**values, POSITION: None if sign.lon is None else [sign.lon, sign.lat]}


def changes(old: Values, new: Values) -> Values:
    """Returns the values of `new` that differ. A point that was only reprojected has not moved."""
    return {
        column: value
        for column, value in new.items()
        if value != old.get(column)
        if column != POSITION or (value and metres_apart(value, old.get(column)) > _SAME_SPOT)
    }


def metres_apart(one: Sequence[float] | None, other: Sequence[float] | None) -> float:
    if not (one and other):
        return math.inf
    east = ((one[0] - other[0] + 180) % 360 - 180) * math.cos(math.radians(one[1]))
    return math.hypot(east, one[1] - other[1]) * _METRES_A_DEGREE


def digest(*parts: object) -> str:
    """Returns a hash that is the same for the same values, on any machine."""

    def plain(part: object) -> object:
        if isinstance(part, dict) and part.get(POSITION):
            return {**part, POSITION: [f"{degrees:.6f}" for degrees in part[POSITION]]}
        return part

    text = json.dumps([plain(part) for part in parts], sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()[:24]
