"""A feature's values as plain data, for the book to keep, and which changes need approval."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import compress
from typing import Any

import shapely

from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import Change, District
from ..editing.segments.lines import measured, runs_along
from ..language import tr
from ..model.features import (
    IN_EFFECT,
    NAME_PARTS,
    PLACE_ROLES,
    RECORD_TYPES,
    SIDES,
    Kind,
    Segment,
    Site,
    Values,
    Zone,
    side_role,
)
from ..model.revisions import OutOfDate
from ..model.table import Table
from ..network.plane import Plane

NAME_ROLES = ("name", *NAME_PARTS)
ROAD_NAME_ROLES = (*NAME_ROLES, "left_name", "right_name")
SIDE_ROLES = tuple(side_role(s, role) for s in SIDES for role in PLACE_ROLES)
_ADDRESS_ROLES = tuple(
    "number number_text prefix suffix building floor unit community esn postcode".split()
)
# These go back with an address, though a change to one alone needs no approval.
FOLLOWING = ("number_label", "full_address", "side", "rising_side", "segment", "addressable")
_PLACE = ("fid", "x", "y", "shape")
_SAME_PLACE = 0.05  # metres
_ALONG = 1.0  # metres, within which a piece lies of the line that it was cut from
_DECIMALS = 8


def kind_of(feature: Any) -> Kind:
    return next(kind for kind, record in RECORD_TYPES.items() if isinstance(feature, record))


def label_of(feature: Any) -> str:
    if isinstance(feature, Site):
        return feature.address or feature.building_name or tr("A site with no number")
    if isinstance(feature, Segment):
        return feature.name or feature.left_name or tr("A road with no name")
    if isinstance(feature, Zone):
        return tr("Zone {0}").format(feature.esn or feature.community or feature.postcode).strip()
    return tr("A driveway")


def names_come_from_segments(district: District) -> bool:
    """Whether the sites have no road name of their own, only a link to their segment."""
    roles = district.sites.roles
    return "segment" in roles and not roles & {"name", "base_name", "full_address"}


def linked_to_renamed(district: District, changes: list[Change]) -> list[int]:
    """The sites that take their name from a segment that these changes rename."""
    renamed = {c.new.uid for c in changes if c.new and (not c.old or c.old.name != c.new.name)}
    if not renamed - {""} or not names_come_from_segments(district):
        return []
    links = zip(district.sites.column("fid"), district.sites.column("segment"))
    return [fid for fid, uid in links if uid and uid in renamed]


def held_roles(district: District, kind: Kind) -> tuple[str, ...]:
    """The roles whose old values stay in force while a change waits."""
    if kind is Kind.ROADS:
        return (*ROAD_NAME_ROLES, *RANGE_ROLES, *SIDE_ROLES)
    names = () if names_come_from_segments(district) else NAME_ROLES
    return (*_ADDRESS_ROLES, *names, *FOLLOWING)


def values_of(plane: Plane, feature: Any, roles: Iterable[str] | None = None) -> Values:
    """All of a feature or, of `roles`, only those and a site's place. {} for no feature."""
    if feature is None:
        return {}
    wanted = [role for role in feature._fields if role not in _PLACE] if roles is None else roles
    values = {role: v for role in wanted if (v := getattr(feature, role)) not in ("", None)}
    if isinstance(feature, Site):
        if feature.is_placed:
            lon, lat = plane.lonlat(feature.x, feature.y)
            values |= {"lon": round(lon, _DECIMALS), "lat": round(lat, _DECIMALS)}
    elif roles is None and feature.shape is not None:
        values["shape"] = shape_text(plane, _bare(feature.shape))
    return values


def shape_text(plane: Plane, shape: Any) -> str:
    """As the book keeps a shape: WKT in longitude and latitude."""
    return shapely.to_wkt(shapely.transform(shape, plane.unproject), _DECIMALS)


def shape_from(plane: Plane, text: str) -> Any:
    return shapely.transform(shapely.from_wkt(text), plane.project)


def feature_from(plane: Plane, kind: Kind, values: Mapping[str, Any], fid: int = 0) -> Any:
    """The feature that `values_of` described, or None."""
    if not values:
        return None
    record = RECORD_TYPES[kind]
    known = {role: v for role, v in values.items() if role in record._fields and role != "shape"}
    if "lon" in values:
        known["x"], known["y"] = plane.xy(values["lon"], values["lat"])
    if "shape" in values:
        known["shape"] = shape_from(plane, values["shape"])
    return record(fid, **known)


def restored(district: District, feature: Any, values: Values) -> Any:
    """The feature with its held roles, and a site's place, as they are in `values`."""
    blank = feature._field_defaults
    old = {role: values.get(role, blank[role]) for role in held_roles(district, kind_of(feature))}
    earlier = feature._replace(**old)
    if "lon" in values:
        x, y = district.plane.xy(values["lon"], values["lat"])
        if has_moved(feature, placed := earlier._replace(x=x, y=y)):
            return placed
    return earlier


def has_moved(old: Any, new: Any) -> bool:
    if isinstance(old, Site):
        if not (old.is_placed and new.is_placed):
            return old.is_placed != new.is_placed
        return max(abs(old.x - new.x), abs(old.y - new.y)) > _SAME_PLACE
    if old.shape is None or new.shape is None:
        return old.shape is not new.shape
    return not shapely.equals_exact(_bare(old.shape), _bare(new.shape), _SAME_PLACE)


def unchanged(district: District, feature: Any) -> Any:
    """The feature that a form was opened on, as it is now. Raises OutOfDate if it has changed.

    It may have been given an ID and a status meanwhile, by the button that adds those fields.
    """
    now = district.table(kind_of(feature)).get(feature.fid)
    if now is not None and not feature.uid:
        feature = feature._replace(uid=now.uid)
    if now is not None and getattr(feature, "status", None) == "" and now.status == IN_EFFECT:
        feature = feature._replace(status=IN_EFFECT)
    # NaN, the place of a site that has none, differs from itself.
    if now is None or not all(a == b or a != a for a, b in zip(now, feature)):
        raise OutOfDate
    return now


def differ(old: Any, new: Any, roles: Iterable[str]) -> bool:
    return any(getattr(old, role) != getattr(new, role) for role in roles)


def is_same(old: Any, new: Any, roles: Iterable[str]) -> bool:
    """Whether they differ in none of these roles, and lie within a few centimetres."""
    return not differ(old, new, roles) and not has_moved(old, new)


def value_roles(table: Table[Any]) -> list[str]:
    """Every role of its kind of feature, but for the fid and the position."""
    return [role for role in table.record._fields if role not in _PLACE]


def is_reviewable(feature: Any) -> bool:
    """Whether it bears an address or a road name."""
    if isinstance(feature, Segment):
        return bool(feature.name or feature.left_name or feature.right_name)
    return isinstance(feature, Site) and bool(feature.civic_number)


def needs_approval(district: District, old: Any, new: Any) -> bool:
    """Whether going from `old`, which may be None, changes what a caller or a dispatcher uses.

    Ranges that change with a segment's shape are a split, a merge or a flip, and do not count.
    """
    if old is None:
        return is_reviewable(new)
    if not (is_reviewable(old) or is_reviewable(new)):
        return False
    if isinstance(new, Site):
        roles = [role for role in held_roles(district, Kind.SITES) if role not in FOLLOWING]
        return differ(old, new, roles) or has_moved(old, new)
    if has_moved(old, new):
        return is_more_than_reshaped(old, new)
    return differ(old, new, held_roles(district, Kind.ROADS))


def is_more_than_reshaped(old: Segment, new: Segment) -> bool:
    return differ(old, new, NAME_ROLES) or _has_other_sides(old, new)


def _has_other_sides(old: Segment, new: Segment) -> bool:
    """Whether a side's name, community, ESN or postcode differs, and not just by changing places."""
    return any(
        {old.on(side, role) for side in SIDES} != {new.on(side, role) for side in SIDES}
        for role in ("name", *PLACE_ROLES)
    )


def is_flipped(old: Segment, new: Segment) -> bool:
    """Whether it is drawn the other way, though it may have been split or merged as well."""
    if old.shape is None or new.shape is None or not has_moved(old, new):
        return False
    if not has_moved(old._replace(shape=shapely.reverse(old.shape)), new):
        return True
    piece, whole = sorted((old, new), key=lambda segment: segment.shape.length)
    return bool(cut_from(piece, [whole])) and not runs_along(piece.shape, measured(whole.shape))


def cut_from(piece: Any, wholes: Iterable[Any]) -> Any:
    """The one of `wholes` that a new segment was split off, or None. It may have a new name."""
    if not isinstance(piece, Segment) or piece.shape is None:
        return None
    lines = [whole for whole in wholes if isinstance(whole, Segment) and whole.shape is not None]
    near = shapely.dwithin([w.shape for w in lines], shapely.point_on_surface(piece.shape), _ALONG)
    lines = list(compress(lines, near))
    alike = [whole for whole in lines if whole.name == piece.name]
    # A stub of another road lies along whatever it meets.
    others = lines if piece.shape.length > 3 * _ALONG else []
    for whole in (*alike, *others):
        if whole.shape.buffer(_ALONG, 2).covers(piece.shape):
            return whole
    return None


def _bare(shape: Any) -> Any:
    """One reader gives a shapefile's line as a line, and another as a multi-line of one."""
    return shapely.get_geometry(shape, 0) if shapely.get_num_geometries(shape) == 1 else shape
