"""A segment or a site as NENA's fields, under their names in version 3."""

from __future__ import annotations

import re

from ...checks.addresses.frontage import SideRange
from ...district.district import District
from ...formats.tables import Values
from ...model.civic_numbers import CivicNumber, block_of, number_of, range_start
from ...model.features import SIDES, Segment, Site
from ...model.site_types import site_type
from ...model.subaddresses import split_unit
from ...names.casing import mixed_case
from ...names.keys import plain_words
from ...names.parts import NameParts
from ...names.places import split_zip
from ...names.routes import INITIALS, route_length
from ...review.versions import RoadOrSite
from ..msag import PARITY_LETTERS
from ..name_fitting import layer_parts, parts_of
from . import words
from .msag_spellings import MsagSpellings
from .sender import Sender


class RowMaker:
    def __init__(self, district: District, sender: Sender, msag: MsagSpellings) -> None:
        self.district, self.standard, self.sender = district, district.standard, sender
        self.msag = msag
        self._names: dict[tuple[str, NameParts | None, bool], Values] = {}

    def segment(self, segment: Segment, keeps_case: bool) -> Values:
        sender = self.sender
        values = {
            **self.name(segment, keeps_case),
            "RoadClass": words.road_class(segment.road_class),
            "OneWay": words.one_way(segment.one_way),
        }
        for side in SIDES:
            side_values = {
                **_range(segment, side, sender),
                "Parity": _parity(segment, side),
                "ESN": self.msag.esn(segment.on(side, "esn")),
                "MSAGComm": self.msag.community(segment.on(side, "community"), segment.name),
                "Country": sender.country,
                "A1": sender.state,
                "PostCode": _postcode(segment.on(side, "postcode"), sender.country)[0],
            }
            values |= {f"{name}_{side}": value for name, value in side_values.items()}
        return values

    def site(self, site: Site, road: str) -> Values:
        """Returns a site's fields, apart from those of the name. `road` is its centreline's name."""
        sender = self.sender
        postcode, extension = _postcode(site.postcode, sender.country)
        number = number_of(site)
        label = site.site_type and site_type(self.standard, site.site_type).label
        return {
            **_number(number, sender),
            "AddNum_Cmp": "" if number.is_marker or sender.country == "CA" else site.civic_number,
            "ESN": self.msag.esn(site.esn),
            "MSAGComm": self.msag.community(site.community, road),
            "Country": sender.country,
            "A1": sender.state,
            "Post_Code": postcode,
            "PostCodeEx": extension,
            "Site": site.building_name,
            "Structure": site.building,
            "Floor": site.floor,
            "Place_Type": words.place_type(label, sender.version),
        }

    def name(self, feature: RoadOrSite, keeps_case: bool) -> Values:
        """Returns the fields of a feature's own road name, the legacy ones included."""
        if isinstance(feature, Segment):
            name = feature.name or feature.left_name or feature.right_name
            parts = layer_parts(self.district.segments, feature)
            community = feature.left_community or feature.right_community
        else:
            name, community = feature.name, feature.community
            parts = layer_parts(self.district.sites, feature)
        if not name:
            return {}
        parts = parts_of(name, parts)
        # Some layers leave VT ROUTE 14 whole in the base name.
        is_route = parts and route_length(plain_words(parts.base_name)) and not parts.post_type
        return self.parts(
            name, None if is_route and not keeps_case else parts, keeps_case
        ) | self.msag.street(name, parts, community)

    def parts(self, name: str, stored: NameParts | None = None, keeps_case: bool = False) -> Values:
        """Returns the eight parts of a name."""
        if (key := (name, stored, keeps_case)) not in self._names:
            fields = words.name_fields(name, stored, self.standard, self.sender.version)
            self._names[key] = fields if keeps_case else _mixed_case_name(fields)
        return self._names[key]


def unit_fields(text: str, stored_type: str, sender: Sender) -> Values:
    """Returns a unit in two fields for version 3 outside Canada, and otherwise in one.

    `stored_type` is the layer's own kind of unit, for a `text` that names none.
    """
    kind, value = split_unit(text)
    if sender.version == "3" and sender.country != "CA":
        return {"UnitPreTyp": kind or stored_type, "UnitValue": value}
    return {"Unit": text if kind else f"{stored_type} {text}".strip()}


def _parity(segment: Segment, side: str) -> str:
    if not (ends := segment.range_on(side)):
        return "Z"
    return PARITY_LETTERS[SideRange(segment, side, min(ends), max(ends)).parity]


def _number(number: CivicNumber, sender: Sender) -> Values:
    """Returns the number's fields. The suffix is all that follows, so 204-206 can be read back."""
    if number.is_marker:
        return {"DistMarker": number.label, "Add_Number": None}
    suffix = number.suffix.replace("½", "1/2") if sender.country == "CA" else number.suffix
    prefix = _prefix(number, sender)
    return {"AddNum_Pre": prefix, "Add_Number": number.house or None, "AddNum_Suf": suffix}


def _prefix(number: CivicNumber, sender: Sender) -> str:
    """Returns the 75 of 75-6214, which keeps its hyphen in version 2 and in Canada."""
    if not number.is_in_two_parts:
        return number.prefix
    return str(block_of(number.prefix)) + "-" * (sender.country == "CA" or sender.version == "2")


def _range(segment: Segment, side: str, sender: Sender) -> Values:
    start, end = segment.range_on(side) or (0, 0)
    if not (first := range_start(segment, side)) or (
        first.has_block and start // 100 != end // 100
    ):
        return {"FromAddr": start, "ToAddr": end}  # one prefix cannot serve two blocks
    last = first.with_number(end)
    return {"AdNumPre": _prefix(first, sender), "FromAddr": first.house, "ToAddr": last.house}


def _postcode(text: str, country: str) -> tuple[str, str]:
    """
    >>> _postcode("04901-1234", "US"), _postcode("4901", "US"), _postcode("b3h4r2", "CA")
    (('04901', '1234'), ('04901', ''), ('B3H 4R2', ''))
    """
    if re.fullmatch(r"([A-Z]\d){3}", packed := re.sub(r"[\s-]", "", text.upper())):
        return f"{packed[:3]} {packed[3:]}", ""
    return split_zip(text) if country != "CA" else (text, "")


def _mixed_case_name(fields: Values) -> Values:
    """Returns a road name's fields, with those that have no domain in mixed case."""
    cased = {name: mixed_case(fields[name]) for name in ("St_PreMod", "St_Name", "St_PosMod")}
    if fields["St_PreMod"] in INITIALS:  # VT Route 110
        del cased["St_PreMod"]
    if fields["St_PreTyp"] and len(fields["St_Name"]) <= 2:  # County Road AA
        del cased["St_Name"]
    return fields | cased
