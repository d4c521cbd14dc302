"""A feature's values as plain data for the book, and which changes to them need approval."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import compress
from typing import Any, TypeVar, cast

import shapely
from shapely.geometry.base import BaseGeometry

from ..checks.roads.ranges import RANGE_ROLES
from ..district.district import Change, District
from ..editing.segments.lines import measured, runs_along
from ..errors import not_none
from ..language import tr
from ..model.features import (
    IN_EFFECT,
    NAME_PARTS,
    PLACE_ROLES,
    RECORD_TYPES,
    SIDES,
    F,
    Feature,
    Kind,
    Segment,
    Site,
    Values,
    Zone,
    kind_of,
    shape_of,
    side_role,
)
from ..model.revisions import OutOfDate
from ..model.table import Table
from ..names.no_name import is_no_name
from ..network.plane import Plane

RoadOrSite = Segment | Site  # the features that have a name and a status, and are reviewed
Reviewed = TypeVar("Reviewed", bound=RoadOrSite)

NAME_ROLES = ("name", *NAME_PARTS)
ROAD_NAME_ROLES = (*NAME_ROLES, "left_name", "right_name")
SIDE_ROLES = tuple(side_role(s, role) for s in SIDES for role in PLACE_ROLES)
_ADDRESS_ROLES = tuple(
    "number number_text prefix suffix building floor unit community esn postcode".split()
)
# These are restored along with an address, but a change to them alone needs no approval.
DEPENDENT_ROLES = ("number_label", "full_address", "side", "rising_side", "segment", "addressable")
_FID_AND_GEOMETRY = ("fid", "x", "y", "shape")
_SAME_PLACE = 0.05  # metres
_ALONG = 1.0  # metres, within which a piece lies of the line that it was cut from
_DECIMALS = 8


def reviewed_table(district: District, kind: Kind) -> Table[RoadOrSite]:
    """Returns the table of a kind that is known to be the roads or the sites."""
    return cast("Table[RoadOrSite]", district.table(kind))


def label_of(feature: Feature) -> str:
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
    """Returns the fids of the sites that take their name from a segment that is renamed."""
    renamed = {
        new.uid
        for _, old, new in changes
        if isinstance(new, RoadOrSite) and new.name != getattr(old, "name", None)
    }
    if not renamed - {""} or not names_come_from_segments(district):
        return []
    return [fid for fid, uid in district.sites.rows("fid", "segment") if uid and uid in renamed]


def reviewed_roles(district: District, kind: Kind) -> tuple[str, ...]:
    """Returns the roles in which a change needs approval."""
    if kind is Kind.ROADS:
        return (*ROAD_NAME_ROLES, *RANGE_ROLES, *SIDE_ROLES)
    names = () if names_come_from_segments(district) else NAME_ROLES
    return (*_ADDRESS_ROLES, *names)


def versioned_roles(district: District, kind: Kind) -> tuple[str, ...]:
    """Returns the roles whose old values stay in force until a change takes effect."""
    return reviewed_roles(district, kind) + (() if kind is Kind.ROADS else DEPENDENT_ROLES)


def values_of(plane: Plane, feature: Feature | None, roles: Iterable[str] | None = None) -> Values:
    """Returns a feature's values: all, or only `roles` and a site's position. {} for None."""
    if feature is None:
        return {}
    wanted = (
        [role for role in feature._fields if role not in _FID_AND_GEOMETRY]
        if roles is None
        else roles
    )
    values = {role: v for role in wanted if (v := getattr(feature, role)) not in ("", None)}
    if isinstance(feature, Site):
        if feature.is_placed:
            lon, lat = plane.lonlat(feature.x, feature.y)
            values |= {"lon": round(lon, _DECIMALS), "lat": round(lat, _DECIMALS)}
    elif roles is None and feature.shape is not None:
        values["shape"] = shape_text(plane, _single_part(feature.shape))
    return values


def version_of(district: District, feature: RoadOrSite) -> Values:
    """Returns the values of a feature that an approval keeps as one version."""
    return values_of(district.plane, feature, versioned_roles(district, kind_of(feature)))


def shape_text(plane: Plane, shape: BaseGeometry) -> str:
    """Returns a shape as the book stores it: WKT in longitude and latitude."""
    return shapely.to_wkt(shapely.transform(shape, plane.unproject), _DECIMALS)


def shape_from(plane: Plane, text: str) -> BaseGeometry:
    return shapely.transform(shapely.from_wkt(text), plane.project)


def feature_from(
    plane: Plane, kind: Kind, values: Mapping[str, Any], fid: int = 0
) -> Feature | None:
    """Returns the feature that `values_of` described, or None if `values` is empty."""
    if not values:
        return None
    record = RECORD_TYPES[kind]
    known = {role: v for role, v in values.items() if role in record._fields and role != "shape"}
    if "lon" in values:
        known["x"], known["y"] = plane.xy(values["lon"], values["lat"])
    if "shape" in values:
        known["shape"] = shape_from(plane, values["shape"])
    return record(fid, **known)


def restored(district: District, feature: Reviewed, values: Values) -> Reviewed:
    """Returns the feature with its `versioned_roles`, and a site's position, as they are in `values`."""
    blank = feature._field_defaults
    old = {
        role: values.get(role, blank[role]) for role in versioned_roles(district, kind_of(feature))
    }
    # The first release stored a word such as DRIVEWAY as a name. It is now read as none.
    if not feature.name and is_no_name(str(old.get("name", ""))):
        old |= {
            role: getattr(feature, role) for role in old if "name" in role or role in NAME_PARTS
        }
    if isinstance(feature, Site) and "lon" in values:
        x, y = district.plane.xy(values["lon"], values["lat"])
        if has_moved(feature, feature._replace(x=x, y=y)):
            old |= {"x": x, "y": y}
    return with_values(feature, **old)


def with_values(feature: F, **values: Any) -> F:
    """Returns `feature._replace(**values)`, typed for a feature that may be of several kinds."""
    return cast(F, feature._replace(**values))


def has_moved(old: Feature, new: Feature) -> bool:
    if isinstance(old, Site) and isinstance(new, Site):
        if not (old.is_placed and new.is_placed):
            return old.is_placed != new.is_placed
        return max(abs(old.x - new.x), abs(old.y - new.y)) > _SAME_PLACE
    before, after = shape_of(old), shape_of(new)
    if before is None or after is None:
        return before is not after
    return not shapely.equals_exact(_single_part(before), _single_part(after), _SAME_PLACE)


def require_unchanged(district: District, feature: F) -> F:
    """Returns the feature that a form was opened on. Raises OutOfDate if it has changed since.

    It may have been given an ID and a status meanwhile, by the button that adds those fields.
    """
    now = district.table(kind_of(feature)).get(feature.fid)
    if now is None:
        raise OutOfDate
    if not feature.uid:
        feature = with_values(feature, uid=now.uid)
    if getattr(feature, "status", None) == "" and getattr(now, "status", None) == IN_EFFECT:
        feature = with_values(feature, status=IN_EFFECT)
    # NaN, the position of a site that has none, differs from itself.
    if not all(a == b or a != a for a, b in zip(now, feature)):
        raise OutOfDate
    return cast(F, now)


def differ(old: Feature, new: Feature, roles: Iterable[str]) -> bool:
    return any(getattr(old, role) != getattr(new, role) for role in roles)


def is_same(old: Feature, new: Feature, roles: Iterable[str]) -> bool:
    """Whether they differ in none of these roles, and lie within a few centimetres."""
    return not differ(old, new, roles) and not has_moved(old, new)


def value_roles(table: Table[Feature]) -> list[str]:
    """Returns every role of the table's kind of feature, except the fid and the geometry."""
    return [role for role in table.record._fields if role not in _FID_AND_GEOMETRY]


def is_reviewable(feature: Feature) -> bool:
    """Whether a feature has an address or a road name."""
    if isinstance(feature, Segment):
        return bool(feature.name or feature.left_name or feature.right_name)
    return isinstance(feature, Site) and bool(feature.civic_number)


def needs_approval(district: District, old: Feature | None, new: Feature) -> bool:
    """Whether going from `old`, which may be None, changes what a caller or a dispatcher uses.

    Ranges that change with a segment's shape are a split, a merge or a flip, and do not count.
    """
    if old is None:
        return is_reviewable(new)
    if not (is_reviewable(old) or is_reviewable(new)):
        return False
    if isinstance(new, Site):
        return differ(old, new, reviewed_roles(district, Kind.SITES)) or has_moved(old, new)
    if isinstance(old, Segment) and isinstance(new, Segment) and has_moved(old, new):
        return is_more_than_reshaped(old, new)
    return differ(old, new, versioned_roles(district, Kind.ROADS))


def is_more_than_reshaped(old: Segment, new: Segment) -> bool:
    """Whether the name differs, or a side's name, community, ESN or postcode. A swap is ignored."""
    return differ(old, new, NAME_ROLES) or any(
        {old.on(side, role) for side in SIDES} != {new.on(side, role) for side in SIDES}
        for role in ("name", *PLACE_ROLES)
    )


def is_flipped(old: Segment, new: Segment) -> bool:
    """Whether `new` is drawn the other way. It may have been split or merged as well."""
    if old.shape is None or new.shape is None or not has_moved(old, new):
        return False
    if not has_moved(old._replace(shape=shapely.reverse(old.shape)), new):
        return True
    piece, whole = sorted((old, new), key=lambda segment: not_none(segment.shape).length)
    if not cut_from(piece, [whole]):
        return False
    return not runs_along(not_none(piece.shape), measured(not_none(whole.shape)))


def cut_from(piece: Feature, wholes: Iterable[Segment]) -> Segment | None:
    """Returns the one of `wholes` that `piece` was split off, or None. The names may differ."""
    if not isinstance(piece, Segment) or piece.shape is None:
        return None
    lines = [whole for whole in wholes if whole.shape is not None]
    near = shapely.dwithin([w.shape for w in lines], shapely.point_on_surface(piece.shape), _ALONG)
    lines = list(compress(lines, near))
    same_name = [whole for whole in lines if whole.name == piece.name]
    # A stub of another road lies along whatever it meets.
    others = lines if piece.shape.length > 3 * _ALONG else []
    for whole in (*same_name, *others):
        if not_none(whole.shape).buffer(_ALONG, 2).covers(piece.shape):
            return whole
    return None


def _single_part(shape: BaseGeometry) -> BaseGeometry:
    """Returns the part of a one-part shape: a shapefile's line may be read as a multi-line."""
    is_single = shapely.get_num_geometries(shape) == 1
    return not_none(shapely.get_geometry(shape, 0)) if is_single else shape
