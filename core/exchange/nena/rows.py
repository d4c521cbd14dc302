"""A segment or a site as NENA's fields, under their names in version 3."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

from ...checks.addresses.frontage import Held
from ...district.district import District
from ...errors import AddressingError
from ...formats.tables import Values
from ...language import tr
from ...model.civic_numbers import read_number
from ...model.features import SIDES, Segment, Site
from ...model.site_types import site_type
from ...names.keys import name_key
from ...names.places import split_zip
from ..msag import PARITY_LETTERS
from ..name_fitting import own_parts, parts_of
from . import words
from .model import COUNTRIES, STATES, VERSIONS

_DOMAIN_NAME = re.compile(r"[a-z0-9]([a-z0-9-]*[a-z0-9])?(\.[a-z0-9]([a-z0-9-]*[a-z0-9])?)+", re.I)
_UNIT = re.compile(
    r"(apt|apartment|ste|suite|unit|lot|rm|room|trlr|trailer|spc|space|slip|site)\b\.?\s*#?(.+)",
    re.I,
)
_UNIT_WORDS = {"apt": "Apartment", "ste": "Suite", "rm": "Room", "trlr": "Trailer", "spc": "Space"}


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


class Describer:
    def __init__(self, district: District, sender: Sender) -> None:
        self.district, self.standard, self.sender = district, district.standard, sender
        self._names: dict[Any, Values] = {}
        # A site has no county of its own. Its road's serves, where that lies in only one.
        counties: dict[str, set[str]] = {}
        splits: dict[str, Counter[Any]] = {}
        for segment in district.segments:
            key = name_key(segment.name)
            counties.setdefault(key, set()).update((segment.left_county, segment.right_county))
            splits.setdefault(segment.name.casefold(), Counter())[
                own_parts(district.segments, segment)
            ] += 1
        self._counties = {key: min(own) for key, own in counties.items() if len(own) == 1}
        # A site must divide its name as its road does, or the two will not match.
        self._splits = {name: own.most_common(1)[0][0] for name, own in splits.items()}

    def segment(self, segment: Segment) -> Values:
        sender = self.sender
        values = {
            **self._name(segment.name or segment.left_name or segment.right_name, segment),
            "RoadClass": words.road_class(segment.road_class),
            "OneWay": words.one_way(segment.one_way),
        }
        for side in SIDES:
            community = segment.on(side, "community")
            own = {
                "FromAddr": (ends := segment.range_on(side) or (0, 0))[0],
                "ToAddr": ends[1],
                "Parity": _parity(segment, side),
                "ESN": segment.on(side, "esn"),
                "MSAGComm": community,
                "Country": sender.country,
                "A1": sender.state,
                "A2": segment.on(side, "county") or sender.county,
                "A3": sender.municipality or community,
                "PostCode": _postcode(segment.on(side, "postcode"), sender.country)[0],
            }
            values |= {f"{name}_{side}": value for name, value in own.items()}
        return values

    def site(self, site: Site) -> Values:
        sender = self.sender
        postcode, extension = _postcode(site.postcode, sender.country)
        typed = read_number(site.number_text) if site.number_text else None
        unit = _UNIT.fullmatch(site.unit)
        label = site.site_type and site_type(self.standard, site.site_type).label
        return {
            **self._name(site.name, site),
            "AddNum_Pre": (typed and typed.prefix) or site.prefix,
            "Add_Number": site.number,
            "AddNum_Suf": _suffix(site, typed),
            "AddNum_Cmp": site.civic_number,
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
            "UnitPreTyp": unit and _UNIT_WORDS.get(unit[1].lower(), unit[1].title()),
            "UnitValue": unit[2].strip() if unit else site.unit,
            "Place_Type": words.place_type(label, sender.version),
        }

    def _name(self, name: str, feature: Segment | Site) -> Values:
        table = self.district.segments if isinstance(feature, Segment) else self.district.sites
        own = parts_of(name, own_parts(table, feature) or self._splits.get(name.casefold()))
        if (name, own) not in self._names:
            self._names[name, own] = (
                words.name_fields(name, own, self.standard, self.sender.version)
                | words.legacy_fields(name, own, self.standard)
                if name
                else {}
            )
        return self._names[name, own]


def _parity(segment: Segment, side: str) -> str:
    if not (ends := segment.range_on(side)):
        return "Z"
    return PARITY_LETTERS[Held(segment, side, min(ends), max(ends)).parity]


def _suffix(site: Site, typed: Any) -> str:
    """All that follows the number, so that 204-206 can be put together again."""
    rest = typed.suffix if typed else ""
    return rest if rest and (not site.suffix or site.suffix in rest) else rest + site.suffix


def _postcode(text: str, country: str) -> tuple[str, str]:
    """
    >>> _postcode("04901-1234", "US"), _postcode("4901", "US"), _postcode("b3h4r2", "CA")
    (('04901', '1234'), ('04901', ''), ('B3H 4R2', ''))
    """
    if country == "CA" and re.fullmatch(r"([A-Za-z]\d){3}", text):
        return f"{text[:3]} {text[3:]}".upper(), ""
    return split_zip(text) if country == "US" else (text, "")
