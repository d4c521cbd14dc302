"""Reads a layer into the plain model."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from shapely.geometry.base import BaseGeometry

from ...columns.rules.paired_columns import potential_columns
from ...district.statuses import meaning_of, words_to_write
from ...errors import AddressingError, not_none
from ...language import tr
from ...limits import LONGEST_NAME
from ...lists import first_few
from ...model.features import NAME_PARTS, RECORD_TYPES, Feature, Kind, Segment, Site
from ...model.table import Table
from ...names.no_name import is_no_name
from ...network.plane import Plane
from ...progress import Progress, no_progress
from ..field_mapping.roles import FieldMap, check_fields, spells_out
from ..projection import Projector, from_wkb
from ..values import FeatureSource, as_decimal, as_range_end, as_text
from .arrow_reader import Fetched, PlainFile, stream
from .label_parsing import Columns, FormOf, complete_ranges, complete_sites
from .postgis_reader import PlainTable, read_columns

_NOT_KNOWN = ("Unknown", "None")  # as Canada's road network writes a blank
_CONVERTERS: dict[str, Callable[[object], object]] = {
    **dict.fromkeys(("left_from", "left_to", "right_from", "right_to"), as_range_end),
    **dict.fromkeys(("access_lon", "access_lat", "confidence"), as_decimal),
    **dict.fromkeys(("side", "rising_side"), lambda value: as_text(value)[:1].upper()),
    **{
        f"{side}{role}": lambda value: "" if (text := as_text(value)) in _NOT_KNOWN else text
        for side in ("", "left_", "right_")
        for role in ("name", "community")
    },
    # Null Rd is a road, but no part of an address other than its name is ever NULL.
    **dict.fromkeys(
        ("pre_dir", "pre_type", "post_type", "post_dir", "prefix", "suffix", "unit"),
        lambda value: "" if (text := as_text(value)).upper() == "NULL" else text,
    ),
}
_STRAIGHT = {bytes([1, kind, 0, 0, 0]) for kind in (1, 2, 3, 4, 5, 6)}  # how their WKB begins
_POINT = np.dtype([("order", "u1"), ("kind", "<u4"), ("xy", "<f8", 2)])
_CHUNK = 20_000  # shapes at a time, so that a task lets the window's thread in
_SHAPE_TYPES = {Kind.ROADS: (1, 5), Kind.DRIVEWAYS: (1, 5), Kind.ZONES: (3, 6)}


@dataclass
class Source:
    """What is needed to read a layer, taken on the main thread so that a task can do it."""

    kind: Kind
    name: str
    features: FeatureSource
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    roles: FieldMap
    count: int = 0
    file: PlainFile | None = None  # where the features can be read without QGIS
    table: PlainTable | None = None  # likewise, but in the order of their fids
    statuses: Mapping[str, str] | None = None  # what the office's own status words mean

    def projector(self, context: QgsCoordinateTransformContext, plane: Plane) -> Projector:
        return Projector(self.crs, context, plane, self.name)


def plane_for(sources: Iterable[Source], context: QgsCoordinateTransformContext) -> Plane:
    """Returns a plane that is centred on the first source that has features."""
    for source in sources:
        projector = source.projector(context, Plane(0, 0))
        if len(xy := first_vertices(source, 1000)):
            return Plane.around(projector.lonlat(xy))
    return Plane(0, 0)


def first_vertices(source: Source, count: int) -> np.ndarray:
    """Returns one vertex from each of the first features, in the layer's own CRS."""
    request = QgsFeatureRequest().setNoAttributes().setLimit(count)
    geometries = (feature.geometry() for feature in source.features.getFeatures(request))
    vertices = [geometry.vertexAt(0) for geometry in geometries if not geometry.isEmpty()]
    return np.array([(vertex.x(), vertex.y()) for vertex in vertices]).reshape(-1, 2)


def read_table(
    source: Source,
    projector: Projector,
    fids: list[int] | None = None,
    progress: Progress = no_progress,
    form_of: FormOf | None = None,
) -> Table[Any]:
    """Returns every feature, or those of `fids`. One with no usable geometry is kept without it.

    `form_of` tells how the streets that were read before write their numbers.
    """
    check_fields(source.roles, source.fields.names(), source.name)
    potential = potential_columns(source.fields.names()) if source.kind is Kind.ROADS else []
    fetched = replace(source, roles=source.roles | {name: name for name in potential})
    read_fids, wkbs, stored = _fetch(fetched, fids, progress)
    columns: Columns = {"fid": read_fids}
    for role, field in source.roles.items():
        columns[role] = _converted(stored[field], _CONVERTERS.get(role, as_text))
    if source.kind is Kind.SITES:
        stored_xy = _site_coordinates(wkbs)
        xy = projector.to_plane(stored_xy)
        columns["x"], columns["y"] = xy.T.tolist()
    else:
        shapes = _shapes(wkbs)
        stored_xy, owners = shapely.get_coordinates(shapes, return_index=True)
        xy = projector.to_plane(stored_xy)
        columns["shape"] = _on_plane(shapes, xy, owners, _SHAPE_TYPES[source.kind])
    if fids is None and np.isfinite(stored_xy).any() and not np.isfinite(xy).any():
        raise projector.off_the_map()
    _compose_names(columns)
    if source.kind is Kind.SITES:
        complete_sites(columns, form_of)
    complete_ranges(columns)
    _blank_no_names(columns)
    if fids is None:
        _require_short_names(columns, source.name)
    words, chosen = Counter(columns.get("status", ())), source.statuses or {}
    if "status" in columns:
        columns["status"] = _converted(columns["status"], lambda word: meaning_of(word, chosen))
    table = Table(RECORD_TYPES[source.kind], columns, source.roles)
    table.status_words = words_to_write(words, chosen) if "status" in columns else {}
    table.spelt_out = spells_out(source.roles)
    if potential and not set(potential) & set(source.roles.values()):
        table.potential_ranges = _ranges_by_fid(read_fids, [stored[name] for name in potential])
    return table


def _ranges_by_fid(fids: list[int], ends: list[list[object]]) -> dict[int, list[tuple[int, int]]]:
    """Returns the lowest and highest of each side's range. `ends` are the four range columns."""
    rows = zip(*(_converted(column, as_range_end) for column in ends))
    return {
        fid: [
            (min(a, b), max(a, b))
            for a, b in (row[:2], row[2:])
            if type(a) is int and type(b) is int and a > 0 < b
        ]
        for fid, row in zip(fids, rows)
    }


def read_texts(source: Source) -> tuple[list[int], Columns]:
    """Returns every feature's fid, and by field its text in each field of `source.roles`."""
    fids, _, stored = _fetch(source, None, no_progress)
    return fids, {name: _converted(values, as_text) for name, values in stored.items()}


def name_from_segments(sites: Table[Site], segments: Table[Segment]) -> None:
    """Give sites their segment's road name, where they have only its ID, as in West Virginia."""
    if "segment" not in sites.roles or sites.roles & {"name", "base_name", "full_address"}:
        return
    by_uid = dict(zip(segments.column("uid"), segments.column("fid")))
    links = list(zip(sites.column("segment"), sites.column("side")))
    names = {
        (uid, side): segments[by_uid[uid]].name_on(side)
        for uid, side in set(links)
        if uid and uid in by_uid
    }
    sites.fill("name", [names.get(link, name) for link, name in zip(links, sites.column("name"))])


def unusable_notice(source: Source, table: Table[Feature]) -> str:
    fids = table.column("fid")
    if source.kind is Kind.SITES:
        broken = [fid for fid, x in zip(fids, table.column("x")) if x != x]  # NaN
    else:
        broken = [fid for fid, shape in zip(fids, table.column("shape")) if shape is None]
    return broken_notice(source.name, broken)


def broken_notice(name: str, fids: list[int]) -> str:
    if not fids:
        return ""
    text = tr("“{0}” has features with a missing or broken geometry ({1}). Their IDs: {2}")
    return text.format(name, len(fids), first_few(fids, 10))


def _fetch(source: Source, fids: list[int] | None, progress: Progress) -> Fetched:
    names = sorted(set(source.roles.values()))
    if fids is None:
        if source.file and (fetched := stream(source.file, names, source.count, progress)):
            return fetched
        if source.table and (fetched := read_columns(source.table, names, source.count, progress)):
            return fetched
    indexes = [source.fields.indexOf(name) for name in names]
    request = QgsFeatureRequest().setSubsetOfAttributes(indexes)
    read_fids, rows = [], []
    wkbs: list[bytes | None] = []
    for count, feature in enumerate(features_of(source, request, fids)):
        if not count % 2000:
            progress(count / max(source.count, count + 1))
        read_fids.append(feature.id())
        wkbs.append(feature.geometry().asWkb().data())
        rows.append([feature.attribute(index) for index in indexes])
    columns = zip(*rows) if rows else [()] * len(names)
    return Fetched(
        read_fids, wkbs, {name: _hashable(values) for name, values in zip(names, columns)}
    )


def features_of(
    source: Source, request: QgsFeatureRequest, fids: list[int] | None
) -> Iterator[QgsFeature]:
    """Yields the features with these fids, or all for None."""
    if fids is None:
        yield from source.features.getFeatures(request)
        return
    # In a list, an unsaved feature's fid is passed on to the file, and a shapefile logs an error.
    for fid in fids:
        if fid < 0:
            yield from source.features.getFeatures(request.setFilterFid(fid))
    if saved := [fid for fid in fids if fid >= 0]:
        yield from source.features.getFeatures(request.setFilterFids(saved))


def _hashable(values: Iterable[object]) -> list[object]:
    return [value if type(value) in (str, int, float) else as_text(value) for value in values]


def straight_wkb(geometry: QgsGeometry) -> bytes | None:
    wkb = geometry.asWkb().data()
    if not wkb:
        return None
    if wkb[:5] in _STRAIGHT:
        return wkb
    shape = not_none(geometry.constGet())
    is_curved = QgsWkbTypes.isCurvedType(shape.wkbType())
    flat = not_none(shape.segmentize() if is_curved else shape.clone())
    flat.dropZValue()
    flat.dropMValue()
    return flat.asWkb().data()


def _converted(values: list[object], convert: Callable[[Any], object]) -> list[object]:
    """Returns the converted values. Each distinct one is converted and stored only once."""
    known = {
        value: convert(value.decode(errors="replace") if type(value) is bytes else value)
        for value in set(values)
    }
    return list(map(known.__getitem__, values))


def _shapes(wkbs: list[bytes | None]) -> np.ndarray:
    """Returns flat, straight shapes, with None for one that is missing, empty or unreadable."""
    shapes = np.empty(len(wkbs), object)
    shapes[:] = [
        (wkb if wkb[:5] in _STRAIGHT else straight_wkb(from_wkb(wkb))) if wkb else None
        for wkb in wkbs
    ]
    for start in range(0, len(shapes), _CHUNK):
        chunk = slice(start, start + _CHUNK)
        shapes[chunk] = shapely.from_wkb(shapes[chunk], on_invalid="ignore")
    shapes[shapely.is_empty(shapes)] = None
    return shapes


def _site_coordinates(wkbs: list[bytes | None]) -> np.ndarray:
    """Returns each site's x and y. For a polygon that is its centre, or else a point inside it."""
    blank = bytes(_POINT.itemsize)
    fitted: list[Any] = wkbs
    if not all(wkbs) or set(map(len, fitted)) != {len(blank)}:
        fitted = [wkb if wkb and len(wkb) == len(blank) else blank for wkb in wkbs]
    points = np.frombuffer(b"".join(fitted), _POINT)
    xy = points["xy"].copy()
    others = np.flatnonzero((points["order"] != 1) | (points["kind"] != 1))
    shapes = _shapes([wkbs[row] for row in others.tolist()])
    areas = np.flatnonzero(shapely.get_type_id(shapes) > 0)
    valid = shapely.make_valid(shapes[areas])
    centres = shapely.centroid(valid)
    shapes[areas] = np.where(
        shapely.covers(valid, centres), centres, shapely.point_on_surface(valid)
    )
    xy[others] = shapely.bounds(shapes)[:, :2]
    return xy


def _on_plane(
    shapes: np.ndarray, xy: np.ndarray, owners: np.ndarray, types: tuple[int, int]
) -> list[BaseGeometry | None]:
    """Returns the shapes with the coordinates `xy`, and None for each that is unusable."""
    broken = ~np.isin(shapely.get_type_id(shapes), types)
    broken[owners[np.isnan(xy[:, 0])]] = True
    for start in range(0, len(shapes), _CHUNK):
        chunk = slice(start, start + _CHUNK)
        vertices = slice(*np.searchsorted(owners, (start, start + _CHUNK)))
        shapes[chunk] = shapely.set_coordinates(shapes[chunk], np.nan_to_num(xy[vertices]))
    shapes[broken | ~(shapely.length(shapes) >= 0.01)] = None
    return shapes.tolist()


def _require_short_names(columns: Columns, layer: str) -> None:
    for names in filter(None, map(columns.get, ("name", "left_name", "right_name", "alias"))):
        if len(longest := max(names, key=len)) > LONGEST_NAME:
            text = tr(
                "Feature {fid} of “{layer}” has a name of more than {most:,} characters. "
                "Shorten it, or choose another field for the name."
            )
            fid = columns["fid"][names.index(longest)]
            raise AddressingError(text.format(fid=fid, layer=layer, most=LONGEST_NAME))


def _blank_no_names(columns: Columns) -> None:
    """Take the name from each feature that has only a word for none, such as DRIVEWAY."""
    for role in ("name", "left_name", "right_name"):
        if words := set(filter(is_no_name, set(columns.get(role, ())) - {""})):
            is_unnamed = [name in words for name in columns[role]]
            for own in (role, *(NAME_PARTS if role == "name" else ())):
                if own in columns:
                    columns[own] = ["" if no else v for v, no in zip(columns[own], is_unnamed)]


def _compose_names(columns: Columns) -> None:
    if "base_name" not in columns:
        if "name" not in columns and {"left_name", "right_name"} <= columns.keys():
            sides = zip(columns["left_name"], columns["right_name"])
            columns["name"] = [right or left for left, right in sides]
        return
    parts = zip(*(columns[role] for role in NAME_PARTS if role in columns))
    whole = columns.get("name", [""] * len(columns["fid"]))
    known: dict[tuple[str, ...], str] = {}
    columns["name"] = [
        name or known.get(words) or known.setdefault(words, " ".join(filter(None, words)))
        for name, words in zip(whole, parts)
    ]
