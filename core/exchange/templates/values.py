"""The values that a field can take from a submission: NENA's fields, and some made from them."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache

from ...formats.tables import Values
from ...language import translatable
from ...model.features import Feature, Site
from ...model.subaddresses import split_unit
from ...names.parts import NameParts
from ..nena.model import ROADS, SITES, VERSIONS, layout_of
from ..nena.words import LEGACY_FIELDS, NAME_FIELDS

_OF_BOTH = {
    "Name": translatable("The whole road name, spelt out"),
    "LegacyName": translatable("The whole road name, as in the MSAG"),
    "RestOfName": translatable("St_Name, with the parts that have no field"),
    "RestOfLegacyName": translatable("LSt_Name, with the parts that have no field"),
    "UniqueID": translatable("Your unique ID"),
}
_OF_SITES = {
    "WholeNumber": translatable("The number, with its prefix and suffix"),
    "WholeUnit": translatable("The unit, with its kind"),
    "Address": translatable("The number, the road name as in the MSAG, and the unit"),
    "X": translatable("X, in the template's CRS"),
    "Y": translatable("Y, in the template's CRS"),
}
MADE_VALUES = _OF_BOTH | _OF_SITES
# What the values are whose names do not say, without their _L or _R.
DESCRIPTIONS = MADE_VALUES | {
    "A1": translatable("State or province"),
    "A2": translatable("County"),
    "A3": translatable("Municipality"),
    "A4": translatable("Unincorporated community"),
    "A5": translatable("Neighbourhood"),
    "DiscrpAgID": translatable("Agency's domain name"),
    "LSt_PreDir": translatable("Direction before, as in the MSAG"),
    "LSt_Name": translatable("Base name, as in the MSAG"),
    "LSt_Typ": translatable("Road type, as in the MSAG"),
    "LSt_PosDir": translatable("Direction after, as in the MSAG"),
}
# With one of these missing, a row would be another address.
VITAL = frozenset(
    (*NAME_FIELDS, *LEGACY_FIELDS, "AddNum_Pre", "Add_Number", "AddNum_Suf", "AddNum_Cmp")
) | {"Name", "LegacyName", "RestOfName", "RestOfLegacyName", "WholeNumber", "Address"}
_LEGACY_PARTS = dict(zip(("pre_dir", "base_name", "post_type", "post_dir"), LEGACY_FIELDS))
_PARTS = dict(zip(NameParts._fields, NAME_FIELDS))


@cache
def value_names(layer: str) -> tuple[str, ...]:
    """Returns the names of the values in a layer of a submission."""
    made = {ROADS: _OF_BOTH, SITES: MADE_VALUES}.get(layer, {})
    return (*made, *layout_of(layer, VERSIONS[0]).by_name)


def made_values(row: Values, feature: Feature, mapped: Collection[str]) -> Values:
    """Returns MADE_VALUES but X and Y. `mapped` has the names of the values that have a field."""
    values: Values = {"UniqueID": feature.uid}
    for name, fields in (("Name", _PARTS), ("LegacyName", _LEGACY_PARTS)):
        parts = NameParts(**{role: str(row.get(field, "")) for role, field in fields.items()})
        lost = [role for role, field in fields.items() if field in row and field not in mapped]
        values[name] = parts.text
        values[f"RestOf{name}"] = parts.joined(map(NameParts._fields.index, lost)).base_name
    if isinstance(feature, Site):
        in_parts = " ".join(filter(None, map(row.get, ("UnitPreTyp", "UnitValue"))))
        unit = feature.unit if split_unit(feature.unit)[0] else row.get("Unit") or in_parts
        number = feature.civic_number if feature.number else ""
        shown = unit if not unit or split_unit(unit)[0] else f"# {unit}"
        address = " ".join(filter(None, (number, values["LegacyName"], shown.upper())))
        values |= {"WholeNumber": number, "WholeUnit": unit, "Address": address if number else ""}
    return values
