"""A segment or a site as NENA's fields, under their names in version 3."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from ...checks.addresses.frontage import SideRange
from ...district.district import District
from ...errors import AddressingError
from ...formats.tables import Values
from ...language import tr
from ...model.civic_numbers import CivicNumber, block_of, number_of, range_start
from ...model.features import SIDES, Segment, Site
from ...model.site_types import site_type
from ...model.subaddresses import split_unit
from ...names.keys import name_key
from ...names.parts import NameParts
from ...names.places import split_zip
from ...review.versions import RoadOrSite
from ..msag import PARITY_LETTERS
from ..name_fitting import layer_parts, parts_of
from . import words
from .model import COUNTRIES, STATES, VERSIONS

_DOMAIN_NAME = re.compile(r"[a-z0-9]([a-z0-9-]*[a-z0-9])?(\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)+", re.I)


@dataclass(frozen=True)
class Sender:
    agency: str  # its domain name
    country: str
    state: str
    county: str = ""
    municipality: str = ""
    version: str = VERSIONS[0]

    def __post_init__(self) -> None:
        if not _DOMAIN_NAME.fullmatch(self.agency) or len(self.agency) > 100:
            problem = tr("Give the agency as its internet domain name, such as example.org.")
        elif self.country not in COUNTRIES:
            problem = tr("Give the country as one of: {codes}.").format(codes=", ".join(COUNTRIES))
        elif self.state not in STATES and not (self.country == "MX" and len(self.state) == 2):
            problem = tr("Give the state or province as its two letters, such as ME or NS.")
        elif self.version not in VERSIONS:
            problem = tr("Give the version as 3 or 2.")
        else:
            return
        raise AddressingError(problem)


class RowMaker:
    def __init__(self, district: District, sender: Sender) -> None:
        self.district, self.standard, self.sender = district, district.standard, sender
        self._names: dict[tuple[str, NameParts | None], Values] = {}
        # A site has no county of its own. It takes its road's, if the road lies in only one.
        counties: dict[str, set[str]] = {}
        splits: dict[str, Counter[NameParts | None]] = {}
        for segment in district.segments:
            key = name_key(segment.name)
            counties.setdefault(key, set()).update((segment.left_county, segment.right_county))
            parts = layer_parts(district.segments, segment)
            splits.setdefault(segment.name.casefold(), Counter())[parts] += 1
        self._counties = {key: min(names) for key, names in counties.items() if len(names) == 1}
        # A site must divide its name as its road does, or the two will not match.
        self._splits = {name: counts.most_common(1)[0][0] for name, counts in splits.items()}

    def segment(self, segment: Segment) -> Values:
        sender = self.sender
        values = {
            **self._name(segment.name or segment.left_name or segment.right_name, segment),
            "RoadClass": words.road_class(segment.road_class),
            "OneWay": words.one_way(segment.one_way),
        }
        for side in SIDES:
            community = segment.on(side, "community")
            side_values = {
                **_range(segment, side, sender.country),
                "Parity": _parity(segment, side),
                "ESN": segment.on(side, "esn"),
                "MSAGComm": community,
                "Country": sender.country,
                "A1": sender.state,
                "A2": segment.on(side, "county") or sender.county,
                "A3": sender.municipality or community,
                "PostCode": _postcode(segment.on(side, "postcode"), sender.country)[0],
            }
            values |= {f"{name}_{side}": value for name, value in side_values.items()}
        return values

    def site(self, site: Site) -> Values:
        sender = self.sender
        postcode, extension = _postcode(site.postcode, sender.country)
        number, (unit_type, unit) = number_of(site), split_unit(site.unit)
        label = site.site_type and site_type(self.standard, site.site_type).label
        return {
            **self._name(site.name, site),
            **_number(number, sender.country),
            "AddNum_Cmp": "" if number.is_marker else site.civic_number,
            "ESN": site.esn,
            "MSAGComm": site.community,
            "Country": sender.country,
            "A1": sender.state,
            "A2": self._counties.get(name_key(site.name)) or sender.county,
            "A3": sender.municipality or site.community,
            "Post_Code": postcode,
            "PostCodeEx": extension,
            "Site": site.building_name,
            "Structure": site.building,
            "Floor": site.floor,
            "Unit": site.unit,
            "UnitPreTyp": unit_type,
            "UnitValue": unit,
            "Place_Type": words.place_type(label, sender.version),
        }

    def _name(self, name: str, feature: RoadOrSite) -> Values:
        table = self.district.segments if isinstance(feature, Segment) else self.district.sites
        parts = parts_of(name, layer_parts(table, feature) or self._splits.get(name.casefold()))
        if name and (name, parts) not in self._names:
            fields = words.name_fields(name, parts, self.standard, self.sender.version)
            self._names[name, parts] = fields | words.legacy_fields(name, parts, self.standard)
        return self._names.get((name, parts), {})


def _parity(segment: Segment, side: str) -> str:
    if not (ends := segment.range_on(side)):
        return "Z"
    return PARITY_LETTERS[SideRange(segment, side, min(ends), max(ends)).parity]


def _number(number: CivicNumber, country: str) -> Values:
    """Returns the number's fields. The suffix is all that follows, so 204-206 can be read back."""
    if number.is_marker:
        return {"DistMarker": number.label, "Add_Number": None}
    suffix = number.suffix.replace("½", "1/2") if country == "CA" else number.suffix
    prefix = _prefix(number, country)
    return {"AddNum_Pre": prefix, "Add_Number": number.house or None, "AddNum_Suf": suffix}


def _prefix(number: CivicNumber, country: str) -> str:
    """Returns the 75 of 75-6214, which only in Canada keeps its hyphen."""
    if not number.is_in_two_parts:
        return number.prefix
    return f"{block_of(number.prefix)}{'-' * (country == 'CA')}"


def _range(segment: Segment, side: str, country: str) -> Values:
    start, end = segment.range_on(side) or (0, 0)
    if not (first := range_start(segment, side)) or (
        first.has_block and start // 100 != end // 100
    ):
        return {"FromAddr": start, "ToAddr": end}  # one prefix cannot serve two blocks
    last = first.with_number(end)
    return {"AdNumPre": _prefix(first, country), "FromAddr": first.house, "ToAddr": last.house}


def _postcode(text: str, country: str) -> tuple[str, str]:
    """
    >>> _postcode("04901-1234", "US"), _postcode("4901", "US"), _postcode("b3h4r2", "CA")
    (('04901', '1234'), ('04901', ''), ('B3H 4R2', ''))
    """
    if country == "CA" and re.fullmatch(r"([A-Za-z]\d){3}", text):
        return f"{text[:3]} {text[3:]}".upper(), ""
    return split_zip(text) if country == "US" else (text, "")
