"""Proposes a mapping from the names of a template's layers and fields."""

from __future__ import annotations

import re
from collections.abc import Mapping as AnyMapping
from collections.abc import Sequence
from typing import NamedTuple

from ...columns.recognition.header_words import has_word, is_about_another
from ...columns.recognition.layers import recognise_layers
from ...columns.recognition.sample import Sample
from ...formats.sheets import header_key
from ...formats.tables import TEXT, Field
from ...model.features import NAME_PARTS, SIDES, Kind, side_role
from ..nena.model import RENAMED, VERSIONS, layout_of
from ..nena.words import LEGACY_FIELDS, NAME_FIELDS
from .mapping import COLUMN, CONTENTS, KINDS, VALUE, LayerMapping, Mapping, Origin
from .template import Template, TemplateLayer
from .values import value_names

_TITLES = {
    "addresses": "addr|ssap|site|struct|civic",
    "roads": "road|street|cent(re|er)_?line|rcl",
    "psap": "psap",
    "police": "police|law",
    "fire": "fire",
    "medical": "ems|medical",
    "provisioning": "provision",
}
_SIDED = {
    "from": "FromAddr", "to": "ToAddr", "prefix": "AdNumPre", "parity": "Parity", "esn": "ESN",
    "community": "MSAGComm", "postcode": "PostCode", "county": "A2",
}  # fmt: skip
_BY_ROLE = {
    "number": "Add_Number", "prefix": "AddNum_Pre", "suffix": "AddNum_Suf", "unit": "WholeUnit",
    "number_label": "WholeNumber", "full_address": "Address", "building": "Structure",
    "floor": "Floor", "community": "MSAGComm", "esn": "ESN", "postcode": "Post_Code",
    "site_type": "Place_Type", "road_class": "RoadClass", "one_way": "OneWay", "uid": "UniqueID",
    "name": "LegacyName",
    **{side_role(side, role): f"{name}_{side}" for role, name in _SIDED.items() for side in SIDES},
}  # fmt: skip
_BY_HEADER = {
    "Longitude": "lon long lng", "Latitude": "lat", "X": "xcoord pointx easting",
    "Y": "ycoord pointy northing", "A1": "province prov stateprov", "A2": "countyname",
    "A3": "municipality muni", "SpeedLimit": "speed", "DsplayName": "name agency agencyname",
    "DateUpdate": "updated updatedate lastupdate lastupdated dateupdated",
    "UniqueID": "addrid addid pointid roadid rclid",
}  # fmt: skip
_TYPE_HEADERS = ("type", "suffix", "streetsuf")
_NAME_HEADERS = ("name", "street", "road", "rd")
_LEGACY = dict(zip(("pre_dir", "base_name", "post_type", "post_dir"), LEGACY_FIELDS))
_LONGEST_SHORT_TYPE = 6  # characters of a field that is meant for Rd, not for Boulevard
# An office's column is proposed only if its name says that it is an id or a code, of no person.
_IMPERSONAL = re.compile(r"(id|code|class|type|fips|lanes|surface|speed)\d*$")
_PERSONAL = re.compile(
    "own|resid|occup|tenant|tax|ph(one)?|tel|mail|contact|person|cust|acc|ssn|gate|alarm|lock|door"
    "|key|entry|pass|secur|user|edit|med|patient|need|disab|licen|voter|student|member|client"
)


class OwnColumns(NamedTuple):
    """The columns of one of the office's layers."""

    names: Sequence[str] = ()
    roles: AnyMapping[str, str] = {}


def propose_mapping(template: Template, own: AnyMapping[Kind, OwnColumns]) -> Mapping:
    """Returns a mapping for the likeliest empty layer of the template for each kind of contents."""
    mapping = {}
    for contents, (_, dimension) in CONTENTS.items():
        layers = [x for x in template.layers.values() if x.dimension == dimension]
        named = [x for x in layers if re.search(_TITLES[contents], x.name, re.IGNORECASE)]
        layers = named or (layers if contents in KINDS else [])
        proposed = {
            x.name: propose_fields(x, contents, own) for x in layers if x.name not in mapping
        }
        if proposed:
            name = max(proposed, key=lambda n: sum(map(bool, proposed[n].fields.values())))
            mapping[name] = proposed[name]
    return mapping


def propose_fields(
    layer: TemplateLayer, contents: str, own: AnyMapping[Kind, OwnColumns]
) -> LayerMapping:
    """Returns an origin for each field whose name is known. None takes personal data."""
    fields, kind = layer.layout.by_name, KINDS.get(contents)
    known = _values_by_header(CONTENTS[contents][0])
    is_nena = "stpostyp" in map(header_key, fields)
    values = {name: known[header_key(name)] for name in fields if header_key(name) in known}
    origins: dict[str, Origin | None] = dict.fromkeys(fields)
    if kind:
        # Other schemas use names such as ST_NAME and UNIT in their own sense.
        loose = (*NAME_FIELDS, "Unit", "Site")
        values = {name: value for name, value in values.items() if is_nena or value not in loose}
        rest = [name for name in fields if name not in values]
        roles = recognise_layers({kind: Sample(dict.fromkeys(rest, ()))})[kind].roles
        roles = _with_plain_names(roles, [fields[name] for name in rest])
        values |= _values_by_role(roles, fields, is_nena)
        if "UnitValue" not in values.values():
            values = {name: "WholeUnit" if v == "Unit" else v for name, v in values.items()}
        origins |= _own_columns(rest, roles, own.get(kind, OwnColumns()), values)
    offered = value_names(CONTENTS[contents][0])
    origins |= {n: Origin(VALUE, v) for n, v in values.items() if v in offered and not origins[n]}
    return LayerMapping(contents, origins)


def _values_by_header(layer: str) -> dict[str, str]:
    names = [*layout_of(layer, VERSIONS[0]).by_name, "X", "Y", "UniqueID"]
    headers = {key: name for name in names for key in _BY_HEADER.get(name, "").split()}
    if "St_Name" in names:
        headers = {key: name for key, name in headers.items() if name != "DsplayName"}
    for name in names:
        for header in (RENAMED.get(name, name), name):
            headers |= {header_key(header): name, header_key(header[:10]): name}
    return headers


def _with_plain_names(roles: AnyMapping[str, str], fields: Sequence[Field]) -> dict[str, str]:
    """Adds the fields that only their values would tell in a layer, such as TYPE beside NAME."""
    free = {
        header_key(f.name): f for f in fields if f.type == TEXT and f.name not in roles.values()
    }
    found = {}
    for key, column in free.items():
        if key in _TYPE_HEADERS and 1 < column.width <= _LONGEST_SHORT_TYPE:
            found["post_type"] = column.name
    if "post_type" in {*found, *roles} and (names := [k for k in _NAME_HEADERS if k in free]):
        found["base_name"] = free[names[0]].name
    return found | dict(roles)


def _values_by_role(
    roles: AnyMapping[str, str], fields: AnyMapping[str, Field], is_nena: bool
) -> dict[str, str]:
    values = {roles[role]: value for role, value in _BY_ROLE.items() if role in roles}
    number = fields.get(roles.get("number", ""))
    if number and number.type == TEXT and "suffix" not in roles:
        values[number.name] = "WholeNumber"
    if is_nena:
        return values
    parts = [role for role in NAME_PARTS if role in roles]
    is_whole = has_word(roles.get("name", ""), "full")
    if parts and "base_name" not in roles and "name" in roles and not is_whole:
        roles = {**roles, "base_name": roles["name"]}
    width = fields[roles["post_type"]].width if "post_type" in roles else 0
    is_short = 0 < width <= _LONGEST_SHORT_TYPE or set(parts) <= set(_LEGACY)
    names = _LEGACY if is_short else dict(zip(NAME_PARTS, NAME_FIELDS))
    values |= {roles[role]: value for role, value in names.items() if role in roles}
    if "base_name" in roles:
        values[roles["base_name"]] = "RestOfLegacyName" if is_short else "RestOfName"
    return values


def _own_columns(
    names: Sequence[str], roles: AnyMapping[str, str], own: OwnColumns, values: AnyMapping[str, str]
) -> dict[str, Origin]:
    columns = {header_key(column): column for column in own.names}
    found = {roles[r]: own.roles[r] for r in ("parcel", "alias") if r in roles and r in own.roles}
    for name in names:
        key = header_key(name)
        is_free = values.get(name) in (None, "UniqueID", "Place_Type", "RoadClass")
        is_safe = _IMPERSONAL.search(key) and not (_PERSONAL.search(key) or is_about_another(name))
        if key in columns and is_free and is_safe:
            found[name] = columns[key]
    return {name: Origin(COLUMN, column) for name, column in found.items()}
