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
    """Returns, by field, the values of the first features that are not blank."""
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
    """Returns the field for each role, guessed from `source` and from a `sample` of it.

    The retired rows may be the last, so a status is judged by the words of every row.
    """
    fields, stored = source.fields(), Qgis.FieldOrigin.Provider
    statuses = {
        name: sorted(field_values(source, name) - {""}) for name in status_names(kind, sample)
    }
    sample = sample | statuses
    roles = guess_fields(kind, sample)
    # A virtual or joined value is not saved with the feature, so it cannot be its ID.
    while "uid" in roles and fields.fieldOrigin(fields.indexOf(roles["uid"])) != stored:
        del sample[roles["uid"]]
        roles = guess_fields(kind, sample)
    return roles


def status_names(kind: Kind, names: Iterable[str]) -> list[str]:
    """Returns those of `names` that are usual names for a status field."""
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
        _guess_from_values(kind, sample, guess.roles)
    return guess.roles


class _Guess:
    def __init__(self, sample: Sample) -> None:
        self.sample = sample
        self.roles: FieldMap = {}
        self._by_name = {_plain(name): name for name in reversed(sample)}
        self._truncated = [name for name in sample if len(name) == _SHAPEFILE_NAME and sample[name]]

    def fields(self, role: str, names: list[str], may_be_truncated: bool = True) -> list[str]:
        """Returns the unused fields with these names that suit the role, filled ones first."""
        suits = SUITS.get(role.removeprefix("left_").removeprefix("right_"), lambda _: True)
        fields = [
            field
            for name in names
            if (field := self._by_name.get(name.rstrip("?")))
            and (self.sample[field] or not name.endswith("?"))
        ]
        if may_be_truncated:
            fields += [f for name in names for f in self._truncated if name.startswith(_plain(f))]
        unused = (field for field in dict.fromkeys(fields) if field not in self.roles.values())
        fitting = (field for field in unused if not self.sample[field] or suits(self.sample[field]))
        return sorted(fitting, key=lambda field: not self.sample[field])

    def take(self, role: str, names: list[str], may_be_truncated: bool = True) -> None:
        if fields := self.fields(role, names, may_be_truncated):
            self.roles[role] = fields[0]

    def take_name(self, whole: list[str], base: list[str]) -> None:
        """Choose the name's fields. Beside its parts, "StreetName" may be "Pine" or "N Pine Rd"."""
        self._take_directions(self.fields("name", base + whole)[:1])
        names, bases = self.fields("name", whole), self.fields("base_name", base)
        parts = [role for role in ("post_type", "pre_dir", "post_dir") if role in self.roles]
        short = [field for field in names if self._lacks(field, parts, field in bases)]
        if names := [field for field in names if field not in short]:
            self.roles["name"] = names[0]
        bases = [field for field in bases + short if field != self.roles.get("name")]
        if bases and ("post_type" in parts or short or not names):
            self.roles["base_name" if parts else "name"] = bases[0]

    def take_sides(self) -> None:
        for role, text in SIDED.items():
            both_sides = [side_role(side, role) for side in SIDES]
            for sided, words in zip(both_sides, (("left", "l"), ("right", "r"))):
                self.take(sided, _sided(text.split(), words), may_be_truncated=False)
            missing = [sided for sided in both_sides if sided not in self.roles]
            if role in FOR_BOTH_SIDES and (fields := self.fields(role, text.split())):
                self.roles |= dict.fromkeys(missing, fields[0])
        # Alone, RT is a route's number and RNAME a road's name.
        pairs = [("left_name", "right_name")]
        pairs += [(side_role(side, "from"), side_role(side, "to")) for side in SIDES]
        for pair in pairs:
            present = [role for role in pair if role in self.roles]
            if len(present) == 1:
                del self.roles[present[0]]

    def _take_directions(self, name_fields: list[str]) -> None:
        order = list(self.sample)
        for field in self.fields(
            "pre_dir", DIRECTIONS_BEFORE + DIRECTIONS_AFTER + DIRECTIONS_EITHER
        ):
            if self.sample[field]:
                is_after = _plain(field) in DIRECTIONS_AFTER or (
                    _plain(field) in DIRECTIONS_EITHER
                    and any(order.index(field) > order.index(name) for name in name_fields)
                )
                self.roles.setdefault("post_dir" if is_after else "pre_dir", field)

    def _lacks(self, field: str, parts: list[str], may_be_base: bool) -> bool:
        """Whether the names in a field go without the parts that other fields hold."""
        names = [set(map(in_one_form, name.split())) for name in self.sample[field]]
        filled = [values for role in parts if (values := self.sample[self.roles[role]])]
        if not (names and filled):
            has_types = bool(names) and share(self.sample[field], has_type) > 0.6
            is_plain = may_be_base and _plain(field) != "roadname"
            return "post_type" in parts and is_plain and not has_types
        for values in filled:
            words = {in_one_form(value.split()[-1]) for value in set(values)}
            with_part = sum(not words.isdisjoint(name) for name in names)
            if with_part < 0.6 * min(len(values), len(names)):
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
        bare, mark, _ = stem.partition("?")
        forms = [bare] if "{}" in bare else ["{}" + bare, bare + "{}"]
        names += [form.format(word) + mark for word in words for form in forms]
    return names


def _guess_from_values(kind: Kind, sample: Sample, roles: FieldMap) -> None:
    """Take the one field that is full of road names for the road name, whatever it is called."""
    if {"name", "base_name", "left_name"} & set(roles):
        return
    unused = [name for name, values in sample.items() if values and name not in roles.values()]
    named = [n for n in unused if are_names(sample[n]) and share(sample[n], has_type) > 0.6]
    # An owner's mailing street looks just the same, so a site's field must also say road.
    named = [n for n in named if kind is Kind.ROADS or re.search("st|r(oa)?d", n, re.I)]
    named = [n for n in named if not re.search("mail|own|old|prev|cross|near", n, re.I)]
    if len(named) == 1:
        roles["name"] = named[0]
