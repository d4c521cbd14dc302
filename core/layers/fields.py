"""Tells which field plays which role, from the fields' names and a sample of their values."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import QgsFeatureRequest

from ..errors import AddressingError
from ..language import tr
from ..model import RECORD_TYPES, SIDES, STATUSES, Kind, side_role
from ..names.parts import split_name
from ..numbers import read_number, split_address
from .field_names import FOR_BOTH_SIDES, NAMES, NENA, SIDED
from .values import as_text

# From each role to the name of its field.
FieldMap = dict[str, str]
Sample = dict[str, list[str]]
_SAMPLE_SIZE = 3000
_DERIVED = ("fid", "shape", "x", "y", "number_text")


def roles_of(kind: Kind) -> list[str]:
    return [role for role in RECORD_TYPES[kind]._fields if role not in _DERIVED]


def sample_of(source: Any) -> Sample:
    """Each field's first values that are not blank."""
    request = QgsFeatureRequest().setLimit(_SAMPLE_SIZE)
    request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
    names = source.fields().names()
    columns = list(zip(*(feature.attributes() for feature in source.getFeatures(request))))
    return {
        name: list(filter(None, map(as_text, column)))
        for name, column in zip(names, columns or [()] * len(names))
    }


def field_values(source: Any, field: str) -> set[str]:
    index = source.fields().indexOf(field)
    if index < 0:
        return set()
    request = QgsFeatureRequest().setSubsetOfAttributes([index])
    request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    return {as_text(feature.attribute(index)) for feature in source.getFeatures(request)}


def guess_fields(kind: Kind, sample: Sample) -> FieldMap:
    by_name = {_plain(name): name for name in reversed(sample)}
    found: FieldMap = {}

    def take(role: str, names: list[str]) -> None:
        suits = _SUITS.get(role.removeprefix("left_").removeprefix("right_"), lambda _: True)
        fields = [by_name[name] for name in names if name in by_name]
        fields = [
            f for f in fields if f not in found.values() and (not sample[f] or suits(sample[f]))
        ]
        if fields:
            found[role] = next((field for field in fields if sample[field]), fields[0])

    names = {role: text.split() for role, text in NAMES[kind].items()}
    if "name" in names:
        take("post_type", names.pop("post_type"))
        whole, base = names.pop("name"), names.pop("base_name")
        if "post_type" in found:
            # Beside a type field, "StreetName" is as likely to hold "Pine" as "Pine Rd".
            whole = [
                name for name in whole
                if name in by_name and (name not in base or _is_whole(name, sample[by_name[name]]))
            ]  # fmt: skip
        take("name", whole)
        if "post_type" in found:
            take("base_name", base)
    for role, aliases in names.items():
        take(role, aliases)
    if kind is Kind.ROADS:
        for role, text in SIDED.items():
            for side, words in zip(SIDES, (("left", "l"), ("right", "r"))):
                take(side_role(side, role), _sided(text.split(), words))
            if role in FOR_BOTH_SIDES and not any(side_role(s, role) in found for s in SIDES):
                take(f"left_{role}", text.split())
                if f"left_{role}" in found:
                    found[f"right_{role}"] = found[f"left_{role}"]
    if kind in (Kind.ROADS, Kind.SITES):
        _guess_from_values(kind, sample, found)
    return found


def drop_broken_link(sites: FieldMap, site_sample: Sample, segment_uids: set[str]) -> None:
    """Forget a segment field whose values are ids from some other road layer."""
    values = site_sample.get(sites.get("segment", ""), [])
    if values and sum(value in segment_uids for value in values) < len(values) / 2:
        del sites["segment"]


def require(kind: Kind, fields: FieldMap, sample: Sample, layer: str, remedy: str) -> None:
    """Refuse a layer whose one essential field cannot be told, and name the candidates."""
    if kind is Kind.ROADS and not {"name", "base_name", "left_name"} & set(fields):
        what, fits = tr("the road name"), _are_words
    elif kind is Kind.SITES and not {"number", "full_address"} & set(fields):
        what, fits = tr("the civic number"), _are_numbers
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
    forms = ("{1}{0}", "{0}{1}", "{0}{1}add", "{0}{1}addr", "addr{1}{0}")
    return [form.format(stem, word) for stem in stems for word in words for form in forms]


def _share(values: list[str], test: Callable[[str], Any]) -> float:
    return sum(map(bool, map(test, values))) / len(values)


def _has_type(name: str) -> bool:
    parts = split_name(name)
    return bool(parts.post_type or parts.pre_type)


def _is_whole(field: str, values: list[str]) -> bool:
    return _share(values, _has_type) > 0.6 if values else field == "roadname"


def _are_numbers(values: list[str]) -> bool:
    return _share(values, lambda v: v == "-1" or (read_number(v) and not _is_address(v))) > 0.5


def _are_words(values: list[str]) -> bool:
    return _share(values, lambda value: re.search(r"[^\W\d]", value)) > 0.5


def _is_address(value: str) -> bool:
    number, road = split_address(value)
    return bool(number) and len(road) > 3


def _are_names(values: list[str]) -> bool:
    # "100 N" is a road in Utah, but "12 Pine Rd" is an address anywhere.
    return _are_words(values) and _share(values, lambda v: _is_address(v) and _has_type(v)) < 0.7


_SUITS: dict[str, Callable[[list[str]], bool]] = {
    "uid": lambda values: len(set(values)) >= 0.99 * len(values),
    "name": _are_names,
    "number": _are_numbers,
    "from": _are_numbers,
    "to": _are_numbers,
    "post_type": lambda values: _share(values, lambda v: _has_type(f"Pine {v}")) > 0.5,
    "suffix": lambda values: _share(values, lambda v: len(v) > 1 and _has_type(f"Pine {v}")) < 0.5,
    "full_address": lambda values: _share(values, lambda v: _is_address(v) and "," not in v) > 0.5,
    "building": lambda values: _share(values, lambda v: v.lower() in ("yes", "no")) < 0.5,
    "side": lambda values: _share(values, lambda v: v.upper() in ("L", "R", "LEFT", "RIGHT")) > 0.5,
    "status": lambda values: _share(values, lambda value: value.lower() in STATUSES) > 0.5,
    "one_way": lambda values: len(set(values)) <= 6 and not {"N", "S", "E", "W"} <= set(values),
    "level": lambda values: _share(values, lambda value: value.lstrip("-").isdigit()) > 0.5,
    "confidence": lambda values: _share(values, lambda v: re.fullmatch(r"[01](\.\d+)?", v)) > 0.9,
}


def _guess_from_values(kind: Kind, sample: Sample, found: FieldMap) -> None:
    """Whatever it is called, the one field that is full of road names holds the road name."""
    spare = {
        name: values for name, values in sample.items() if values and name not in found.values()
    }
    if not {"name", "base_name"} & set(found):
        named = [
            n
            for n, values in spare.items()
            if _are_names(values) and _share(values, _has_type) > 0.6
        ]
        # An owner's mailing street looks just the same, so a site's field must also say road.
        named = [n for n in named if kind is Kind.ROADS or re.search("st|r(oa)?d", n, re.I)]
        named = [n for n in named if not re.search("mail|own|old|prev|cross|near", n, re.I)]
        if len(named) == 1:
            found["name"] = named[0]
