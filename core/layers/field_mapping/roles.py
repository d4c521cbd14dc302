"""Tells which field plays which role, from the fields' names and a sample of their values."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from qgis.core import Qgis, QgsFeatureRequest, QgsVectorLayer

from ...errors import AddressingError
from ...language import tr
from ...model.features import RECORD_TYPES, SIDES, Kind, side_role
from ..values import FeatureSource, as_text
from .field_contents import SUITS, are_names, are_numbers, are_words, has_type, in_one_form, share
from .field_names import (
    DIRECTIONS_AFTER,
    DIRECTIONS_BEFORE,
    DIRECTIONS_EITHER,
    FOR_BOTH_SIDES,
    NAMES,
    NENA,
    SIDED,
)

# From each role to the name of its field.
FieldMap = dict[str, str]
Sample = dict[str, list[str]]
_SAMPLE_SIZE = 3000
_SHAPEFILE_NAME = 10  # characters, to which it cuts a field's name
_DERIVED = ("fid", "shape", "x", "y", "number_text")


def roles_of(kind: Kind) -> list[str]:
    return [role for role in RECORD_TYPES[kind]._fields if role not in _DERIVED]


def sample_of(source: FeatureSource) -> Sample:
    """Each field's first values that are not blank."""
    request = QgsFeatureRequest().setLimit(_SAMPLE_SIZE)
    request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    names = source.fields().names()
    columns = list(zip(*(feature.attributes() for feature in source.getFeatures(request))))
    return {
        name: list(filter(None, map(as_text, column)))
        for name, column in zip(names, columns or [()] * len(names))
    }


def field_values(source: FeatureSource, field: str) -> set[str]:
    index = source.fields().indexOf(field)
    if index < 0:
        return set()
    if isinstance(source, QgsVectorLayer):
        return set(map(as_text, source.uniqueValues(index)))
    request = QgsFeatureRequest().setSubsetOfAttributes([index])
    request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    return {as_text(feature.attribute(index)) for feature in source.getFeatures(request)}


def recognise_fields(kind: Kind, source: FeatureSource, sample: Sample) -> FieldMap:
    """As `guess_fields`, for a layer or another source of features, of which `sample` is one.

    The retired rows may be the last, so a status is judged by the words of every row.
    """
    fields, own = source.fields(), Qgis.FieldOrigin.Provider
    statuses = {
        name: sorted(field_values(source, name) - {""}) for name in status_names(kind, sample)
    }
    sample = sample | statuses
    found = guess_fields(kind, sample)
    # A virtual or joined value is not saved with the feature, so it cannot be its ID.
    while "uid" in found and fields.fieldOrigin(fields.indexOf(found["uid"])) != own:
        del sample[found["uid"]]
        found = guess_fields(kind, sample)
    return found


def status_names(kind: Kind, names: Iterable[str]) -> list[str]:
    """Those of a layer's fields that are called what a status field is called."""
    return [name for name in names if _plain(name) in NAMES[kind].get("status", "").split()]


def guess_fields(kind: Kind, sample: Sample) -> FieldMap:
    guess = _Guess(sample)
    names = {role: text.split() for role, text in NAMES[kind].items()}
    if "name" in names:
        for role in ("post_type", "pre_dir", "post_dir"):
            guess.take(role, names.pop(role))
        guess.take_name(names.pop("name"), names.pop("base_name"))
    for role, aliases in names.items():
        guess.take(role, aliases)
    if kind is Kind.ROADS:
        guess.take_sides()
    if kind in (Kind.ROADS, Kind.SITES):
        _guess_from_values(kind, sample, guess.found)
    return guess.found


class _Guess:
    def __init__(self, sample: Sample) -> None:
        self.sample = sample
        self.found: FieldMap = {}
        self._by_name = {_plain(name): name for name in reversed(sample)}
        self._cut = [name for name in sample if len(name) == _SHAPEFILE_NAME and sample[name]]

    def fields(self, role: str, names: list[str], may_be_cut: bool = True) -> list[str]:
        """The spare fields that bear one of these names and suit the role. Filled ones first."""
        suits = SUITS.get(role.removeprefix("left_").removeprefix("right_"), lambda _: True)
        fields = [
            field
            for name in names
            if (field := self._by_name.get(name.rstrip("?")))
            and (self.sample[field] or not name.endswith("?"))
        ]
        if may_be_cut:
            fields += [f for name in names for f in self._cut if name.startswith(_plain(f))]
        spare = (field for field in dict.fromkeys(fields) if field not in self.found.values())
        fitting = (field for field in spare if not self.sample[field] or suits(self.sample[field]))
        return sorted(fitting, key=lambda field: not self.sample[field])

    def take(self, role: str, names: list[str], may_be_cut: bool = True) -> None:
        if fields := self.fields(role, names, may_be_cut):
            self.found[role] = fields[0]

    def take_name(self, whole: list[str], base: list[str]) -> None:
        """Beside fields for its parts, "StreetName" is as likely to hold "Pine" as "N Pine Rd"."""
        self._take_directions(self.fields("name", base + whole)[:1])
        names, bases = self.fields("name", whole), self.fields("base_name", base)
        parts = [role for role in ("post_type", "pre_dir", "post_dir") if role in self.found]
        short = [field for field in names if self._lacks(field, parts, field in bases)]
        if names := [field for field in names if field not in short]:
            self.found["name"] = names[0]
        bases = [field for field in bases + short if field != self.found.get("name")]
        if bases and ("post_type" in parts or short or not names):
            self.found["base_name" if parts else "name"] = bases[0]

    def take_sides(self) -> None:
        found = self.found
        for role, text in SIDED.items():
            roles = [side_role(side, role) for side in SIDES]
            for own, words in zip(roles, (("left", "l"), ("right", "r"))):
                self.take(own, _sided(text.split(), words), False)
            missing = [own for own in roles if own not in found]
            if role in FOR_BOTH_SIDES and (fields := self.fields(role, text.split())):
                found |= dict.fromkeys(missing, fields[0])
        # Alone, RT is a route's number and RNAME a road's name.
        pairs = [("left_name", "right_name")]
        pairs += [(side_role(side, "from"), side_role(side, "to")) for side in SIDES]
        for pair in pairs:
            if len(alone := [role for role in pair if role in found]) == 1:
                del found[alone[0]]

    def _take_directions(self, name: list[str]) -> None:
        order = list(self.sample)
        for field in self.fields(
            "pre_dir", [*DIRECTIONS_BEFORE, *DIRECTIONS_AFTER, *DIRECTIONS_EITHER]
        ):
            if self.sample[field]:
                is_after = _plain(field) in DIRECTIONS_AFTER or (
                    _plain(field) in DIRECTIONS_EITHER
                    and any(order.index(field) > order.index(each) for each in name)
                )
                self.found.setdefault("post_dir" if is_after else "pre_dir", field)

    def _lacks(self, field: str, parts: list[str], may_be_base: bool) -> bool:
        """Whether the names in a field go without the parts that other fields hold."""
        names = [set(map(in_one_form, name.split())) for name in self.sample[field]]
        filled = [values for role in parts if (values := self.sample[self.found[role]])]
        if not (names and filled):
            has_types = bool(names) and share(self.sample[field], has_type) > 0.6
            is_plain = may_be_base and _plain(field) != "roadname"
            return "post_type" in parts and is_plain and not has_types
        for values in filled:
            words = {in_one_form(value.split()[-1]) for value in set(values)}
            if sum(not words.isdisjoint(name) for name in names) < 0.6 * min(
                len(values), len(names)
            ):
                return True
        return False


def drop_broken_link(sites: FieldMap, site_sample: Sample, segment_uids: set[str]) -> None:
    """Forget a segment field whose values are ids from some other road layer."""
    values = site_sample.get(sites.get("segment", ""), [])
    if values and sum(value in segment_uids for value in values) < len(values) / 2:
        del sites["segment"]


def require(kind: Kind, fields: FieldMap, sample: Sample, layer: str, remedy: str) -> None:
    """Refuse a layer whose one essential field cannot be told, and name the candidates."""
    if kind is Kind.ROADS and not {"name", "base_name", "left_name"} & set(fields):
        what, fits = tr("the road name"), are_words
    elif kind is Kind.SITES and not {"number", "full_address"} & set(fields):
        what, fits = tr("the civic number"), are_numbers
    else:
        return
    likely = [name for name, values in sample.items() if values and fits(values)]
    raise AddressingError(
        tr("Cannot tell which field of “{0}” holds {1}. The candidates are: {2}. {3}").format(
            layer, what, ", ".join(likely or sample) or tr("none"), remedy
        )
    )


def check_fields(fields: Mapping[str, str], present: list[str], layer: str) -> None:
    for field in fields.values():
        if field not in present:
            raise AddressingError(
                tr("“{0}” has no field called {1}. Its fields are: {2}.").format(
                    layer, field, ", ".join(present)
                )
            )


def spells_out(fields: FieldMap) -> bool:
    return any(_plain(name) in NENA for name in fields.values())


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name.lower())


def _sided(stems: list[str], words: tuple[str, str]) -> list[str]:
    names = []
    for stem in stems:
        bare, mark = stem.rstrip("?"), "?" * stem.endswith("?")
        forms = [bare] if "{}" in bare else ["{}" + bare, bare + "{}"]
        names += [form.format(word) + mark for word in words for form in forms]
    return names


def _guess_from_values(kind: Kind, sample: Sample, found: FieldMap) -> None:
    """Whatever it is called, the one field that is full of road names holds the road name."""
    spare = {
        name: values for name, values in sample.items() if values and name not in found.values()
    }
    if not {"name", "base_name", "left_name"} & set(found):
        named = [
            n for n, values in spare.items() if are_names(values) and share(values, has_type) > 0.6
        ]
        # An owner's mailing street looks just the same, so a site's field must also say road.
        named = [n for n in named if kind is Kind.ROADS or re.search("st|r(oa)?d", n, re.I)]
        named = [n for n in named if not re.search("mail|own|old|prev|cross|near", n, re.I)]
        if len(named) == 1:
            found["name"] = named[0]
