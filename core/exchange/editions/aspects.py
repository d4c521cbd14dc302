"""What is compared of two features, and when two ways of writing it mean the same."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache, partial
from operator import attrgetter
from typing import Any, NamedTuple

import shapely

from ...district.same_address import number_key
from ...editing.segments.flipping import TURNED_ROLES
from ...formats.sheets import header_key
from ...language import tr
from ...model.civic_numbers import range_start
from ...model.features import PLACE_ROLES, SIDES, Kind, Segment, Site, side_role
from ...model.role_labels import role_label
from ...model.subaddresses import split_unit, unit_key
from ...names.keys import ONE_FORM, name_key, plain_words, possible_keys
from ...names.places import place_key
from ...names.words import to_first
from ...review.versions import RoadOrSite
from ..nena import words
from ..nena.model import VERSIONS
from .edition import Edition, is_id

_Same = Callable[[Any, Any], bool]
_SAMPLE = 2000  # pairs
_SHAPEFILE_NAME = 10  # characters
# Mass Ave. Only on one feature are these safely taken for the same name.
_STATES = to_first(
    "ARIZONA ARIZ; CALIFORNIA CALIF; COLORADO COLO; CONNECTICUT CONN; FLORIDA FLA; MICHIGAN MICH;"
    "MASSACHUSETTS MASS; MINNESOTA MINN; MISSISSIPPI MISS; OKLAHOMA OKLA; TENNESSEE TENN;"
    "PENNSYLVANIA PENN PENNA; WASHINGTON WASH; WISCONSIN WIS WISC"
)
# Each edition may have its own codes for these. Each function gives NENA's for an office's word.
_CODES: dict[str, Callable[[str], set[str]]] = {
    "site_type": lambda text: {words.place_type(text, version) for version in VERSIONS},
    "road_class": lambda text: {words.road_class(text)},
}


class Aspect(NamedTuple):
    """One thing that may differ: the number, a side's range, another role, or a plain column."""

    name: str  # a role, "left_range", or the column's name in the old edition
    old_text: Callable[[Any], str]
    new_text: Callable[[Any], str]
    is_same: _Same
    is_address: bool = False  # whether a resident, a caller or a dispatcher uses it
    is_column: bool = False

    @property
    def label(self) -> str:
        if self.name.endswith("_range") and not self.is_column:
            return tr("Range, left") if self.name == "left_range" else tr("Range, right")
        return self.name if self.is_column else role_label(self.name)


def address_aspects(old: Edition, new: Edition) -> list[Aspect]:
    """Returns the parts of an address, or of a road's name and sides, that both editions hold."""

    def in_both(*roles: str) -> bool:
        return all(any(map(edition.has_values, roles)) for edition in (old, new))

    def aspect(name: str, is_same: _Same, text: Callable[[Any], str] | None = None) -> Aspect:
        text = text or attrgetter(name)
        return Aspect(name, text, text, is_same, is_address=True)

    def places(role: str, place: str) -> Aspect:
        return aspect(role, lambda a, b: _same_place(place, getattr(a, role), getattr(b, role)))

    found = [aspect("name", lambda a, b: same_name(a.name, b.name))] * in_both("name")
    if old.kind is Kind.SITES:
        found.insert(0, aspect("number", _same_number, attrgetter("civic_number")))
        for role in ("building", "floor", "unit"):
            # An empty column says that there is none, but only a missing one says nothing.
            if all(role in e.table.roles or e.has_values(role) for e in (old, new)):
                found.append(aspect(role, partial(_same_part, role)))
        return found + [places(role, role) for role in PLACE_ROLES if in_both(role)]
    for side in SIDES:
        if in_both(side_role(side, "name")):
            found.append(aspect(side_role(side, "name"), partial(_same_side_name, side)))
        if in_both("left_to", "right_to"):
            text = partial(_range_text, side)
            found.append(aspect(side_role(side, "range"), partial(_same_range, side), text))
        for role in (*PLACE_ROLES, "county"):
            if in_both(side_role(side, role)):
                found.append(places(side_role(side, role), role))
    return found


def detail_aspects(
    old: Edition, new: Edition, pairs: Sequence[tuple[RoadOrSite, RoadOrSite]]
) -> tuple[list[Aspect], list[Aspect]]:
    """Returns the other roles and columns that both editions fill: those to compare, and the rest.

    Where most of the `pairs` differ, the editions use different codes or mean different things.
    """
    found = []
    roles = ("site_type", "building_name", "parcel", "road_class", "one_way", "alias", "level")
    for role in (role for role in roles if role in old.table.record._fields):
        if old.has_values(role) and new.has_values(role):
            text = attrgetter(role)
            found.append(Aspect(role, text, text, partial(_same_detail, role)))
    for name, ours in old.columns.items():
        other = new.columns.get(_namesake(name, old, new), {})
        if any(ours.values()) and any(other.values()) and not is_id(old.kind, name):
            found.append(_column_aspect(name, ours.get, other.get))
    sample = pairs[:: len(pairs) // _SAMPLE + 1]
    compared: list[Aspect] = []
    skipped: list[Aspect] = []
    for aspect in found:
        texts = ((aspect.old_text(a), aspect.new_text(b)) for a, b in sample)
        is_filled = any if aspect.is_column else all
        alike = [
            aspect.is_same(*pair) if aspect.name == "one_way" else _same_text(*both)
            for pair, both in zip(sample, texts)
            if is_filled(both)
        ]
        is_other = len(alike) >= 5 and 2 * sum(alike) < len(alike)
        (skipped if is_other else compared).append(aspect)
    return compared, skipped


def _namesake(column: str, old: Edition, new: Edition) -> str:
    """Returns the new edition's column of this name, which a shapefile may have cut, or ""."""

    def alike(edition: Edition, size: int | None) -> list[str]:
        return [c for c in edition.columns if header_key(c[:size]) == header_key(column[:size])]

    cut = alike(new, _SHAPEFILE_NAME)
    is_cut = len(cut) == len(alike(old, _SHAPEFILE_NAME)) == 1
    is_cut = is_cut and min(len(column), len(cut[0])) == _SHAPEFILE_NAME
    return next(iter(alike(new, None)), cut[0] if is_cut else "")


def address_key(feature: RoadOrSite) -> Hashable:
    """Returns what features with one address share, or segments with one name, however written."""
    if isinstance(feature, Segment):
        return (name_key(feature.name),)
    return number_key(feature), name_key(feature.name), _unit_value(feature.unit)


def drawn_like(old: RoadOrSite, new: RoadOrSite) -> RoadOrSite:
    """Returns `new` or, if its line is drawn the other way from `old`'s, `new` flipped."""
    if not (isinstance(old, Segment) and isinstance(new, Segment) and old.shape and new.shape):
        return new
    before, after = (
        shapely.line_interpolate_point(shape, [0.25, 0.75], normalized=True)
        for shape in (old.shape, new.shape)
    )
    if shapely.distance(before, after).sum() <= shapely.distance(before, after[::-1]).sum():
        return new
    swapped = {role: getattr(new, other) for role, other in TURNED_ROLES.items()}
    swapped |= {"left_prefix": new.right_prefix, "right_prefix": new.left_prefix}
    one_way = {"FT": "TF", "TF": "FT"}.get(words.one_way(new.one_way), new.one_way)
    return new._replace(shape=shapely.reverse(new.shape), one_way=one_way, **swapped)


def same_name(one: str, other: str) -> bool:
    """Whether two road names are one, or one is a shorter form of the other, as Route 5 may be."""
    if one == other or _in_full(one) == _in_full(other):
        return True
    return name_key(one) in possible_keys(other) or name_key(other) in possible_keys(one)


def _in_full(name: str) -> list[str]:
    return [_STATES.get(word, word) for word in name_key(name).split()]


def _same_number(one: Site, other: Site) -> bool:
    if one.number is None and other.number is None:
        return _same_text(one.number_text, other.number_text)
    return number_key(one) == number_key(other)


def _same_part(role: str, one: Site, other: Site) -> bool:
    texts = getattr(one, role), getattr(other, role)
    if unit_key(texts[0], role) == unit_key(texts[1], role):
        return True
    if role == "building":  # NENA has one field for a building's number and its name
        return _same_text(*(site.building or site.building_name for site in (one, other)))
    # An edition may keep a unit's kind in a column of its own.
    is_bare = not all(split_unit(text)[0] for text in texts)
    return is_bare and _unit_value(texts[0]) == _unit_value(texts[1])


@lru_cache(maxsize=4096)
def _unit_value(text: str) -> str:
    return unit_key(split_unit(text)[1])


def _same_side_name(side: str, one: Segment, other: Segment) -> bool:
    return same_name(one.name_on(side), other.name_on(side))


def _same_range(side: str, one: Segment, other: Segment) -> bool:
    return _range_text(side, one).upper() == _range_text(side, other).upper()


def _range_text(side: str, segment: Segment) -> str:
    first, ends = range_start(segment, side), segment.range_on(side)
    return f"{first.label}–{first.with_number(ends[1]).label}" if first and ends else ""


def _same_place(role: str, *names: str) -> bool:
    if role == "county":
        names = tuple(re.sub(r"(?i)\s+(county|parish|borough)$", "", name) for name in names)
    return names[0] == names[1] or place_key(role, names[0]) == place_key(role, names[1])


def _same_detail(role: str, old: RoadOrSite, new: RoadOrSite) -> bool:
    one, other = getattr(old, role), getattr(new, role)
    if _same_text(one, other):
        return True
    if role == "building_name" and isinstance(old, Site) and isinstance(new, Site):
        return _same_text(one or old.building, other or new.building)
    if role == "one_way":  # a blank is two-way
        return (words.one_way(one) or "B") == (words.one_way(other) or "B")
    return role in _CODES and (other in _CODES[role](one) or one in _CODES[role](other))


def _column_aspect(name: str, ours: Callable[..., str], theirs: Callable[..., str]) -> Aspect:
    return Aspect(
        name,
        lambda old: ours(old.fid, ""),
        lambda new: theirs(new.fid, ""),
        lambda old, new: _same_text(ours(old.fid, ""), theirs(new.fid, "")),
        is_column=True,
    )


def _same_text(one: str, other: str) -> bool:
    """Whether two values differ at most in case, punctuation, abbreviation or rounding."""
    if one == other:
        return True
    try:  # a shapefile may store 0 for a blank
        numbers = float(one or 0), float(other or 0)
    except ValueError:
        return _words(one) == _words(other)
    return math.isclose(*numbers, rel_tol=1e-6 if "." in one + other else 0)


@lru_cache(maxsize=16384)
def _words(text: str) -> str:
    return "".join(ONE_FORM.get(word, word) for word in plain_words(text))
