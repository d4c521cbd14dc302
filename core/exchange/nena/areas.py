"""The county, municipality and unincorporated community of a point or of a road's side."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...formats.sheets import header_key
from ...formats.tables import Values
from ...language import tr
from ...lists import first_few
from ...model.features import SIDES, Kind, Segment, Site, side_role
from ...names.casing import mixed_case
from ...names.places import community_key, distinct_communities
from ...omissions import NOTE, Omission
from ..frontages import Frontages
from ..original_values import Originals
from .counties import listed_county
from .sender import Sender

UNINCORPORATED = "Unincorporated"
_NAMES = {
    "county": "A2 County CountyName Cnty CntyName Parish",
    "municipality": "A3 Inc_Muni Municipality Municipali Munic Muni MuniName TownName Town CSDName",
    "hamlet": "A4 Uninc_Comm UnincCom Hamlet",
}
_NO_MUNICIPALITY = re.compile(r"\b(uninc\w*|unorganized)\b|\b(county|parish)$|^unknown$", re.I)
_TITLE = re.compile(r"^(city|town|village|township|borough|municipality|ville) (of|de) ", re.I)


def _columns(side: str) -> dict[str, list[str]]:
    """Returns the names of each value's columns: those for one side, then those for both."""
    words = {"L": ("L", "Left"), "R": ("R", "Right")}.get(side, ())
    return {
        value: [f for n in text.split() for w in words for f in (n + w, w + n)] + text.split()
        for value, text in _NAMES.items()
    }


COLUMNS = frozenset(name for side in SIDES for names in _columns(side).values() for name in names)


class _Stored(NamedTuple):
    community: str
    county: str
    municipality: str | None  # None where the layer has no column for it
    hamlet: str


class Areas:
    """Works out A2, A3 and A4 so that a point and its centreline agree.

    What one layer lacks comes from the features of the same community that have it.
    """

    def __init__(
        self,
        originals: Originals,
        sender: Sender,
        segments: Sequence[Segment],
        sites: Sequence[Site],
        frontages: Frontages,
    ) -> None:
        self.sender = sender
        self._unincorporated = set(map(community_key, re.split("[,;\n]", sender.unincorporated)))
        self._stored = dict(_stored(originals, segments, sites))
        for fid, frontage in frontages.items():
            point, line = (fid, ""), (frontage.segment, frontage.side)
            if frontage.is_near and not self._stored[point].county:
                self._stored[point] = self._stored[point]._replace(county=self._stored[line].county)
        self._counties: dict[str, set[str]] = defaultdict(set)
        self._municipalities: dict[str, set[str]] = defaultdict(set)
        for community, county, municipality, _ in set(self._stored.values()):
            for key in ("", community_key(community)) if county else ():
                self._counties[key].add(self._county(county))
            if community and municipality is not None:
                self._municipalities[community_key(community)].add(mixed_case(municipality))
        self._fields: dict[_Stored, Values] = {}
        self._assumed: set[str] = set()

    def of_site(self, site: Site) -> Values:
        return self._values(self._stored[site.fid, ""])

    def of_segment(self, segment: Segment) -> Values:
        return {
            f"{name}_{side}": value
            for side in SIDES
            for name, value in self._values(self._stored[segment.fid, side]).items()
        }

    def notes(self) -> Iterator[Omission]:
        if self._assumed:
            text = tr(
                "These communities are written as municipalities: {names}. If one is not, list "
                "it among the unincorporated communities."
            )
            names = first_few(distinct_communities(self._assumed), 20)
            yield Omission(NOTE, "", text.format(names=names))
        if self.sender.version == "2" and not all(f["A3"] for f in self._fields.values()):
            text = tr(
                "Features with no municipality are written as “Unincorporated”. If they are in "
                "one, give the municipality."
            )
            yield Omission(NOTE, "", text)

    def _values(self, stored: _Stored) -> Values:
        if stored not in self._fields:
            key, municipality = community_key(stored.community), self._municipality(stored)
            is_hamlet = not (
                key == community_key(_TITLE.sub("", municipality))
                or key == community_key(municipality)
                or key == community_key(municipality.rpartition(" ")[0])  # Alder Township
                or _NO_MUNICIPALITY.search(stored.community)
                or not _name(stored.community)
            )
            self._fields[stored] = {
                "A2": self._county(stored.county or self.sender.county)
                or _only(self._counties[key])
                or _only(self._counties[""]),
                "A3": municipality,
                "A4": mixed_case(stored.hamlet or (stored.community if is_hamlet else "")),
            }
        return self._fields[stored]

    def _county(self, name: str) -> str:
        is_listed = self.sender.country == "US"
        return listed_county(name, self.sender.state) if is_listed else mixed_case(name)

    def _municipality(self, stored: _Stored) -> str:
        key = community_key(stored.community)
        is_own_column = stored.municipality not in (None, stored.community)
        if is_own_column and stored.municipality:
            name = stored.municipality
        elif self.sender.municipality:
            name = self.sender.municipality
        elif key in self._unincorporated:
            name = ""
        elif stored.municipality is not None:
            name = stored.municipality
        elif self._municipalities[key]:
            name = _only(self._municipalities[key])
        else:
            name = _name(stored.community)
            if name and not _NO_MUNICIPALITY.search(name):
                self._assumed.add(mixed_case(name))
        return "" if _NO_MUNICIPALITY.search(name) else mixed_case(name)


def _stored(
    originals: Originals, segments: Sequence[Segment], sites: Sequence[Site]
) -> Iterator[tuple[tuple[int, str], _Stored]]:
    """Yields the layers' own values, by fid and side. A site's side is ""."""
    for side in (*SIDES, ""):
        layer = originals[Kind.ROADS if side else Kind.SITES]
        columns = _columns(side)
        role = side_role(side, "community") if side else "community"
        # Such as TOWNNAME, which plays the community's role and is named as a municipality.
        is_same = layer.roles.get(role, "") in map(header_key, columns["municipality"])
        read = layer.reader(columns)
        for feature in segments if side else sites:
            values, community = read(feature), getattr(feature, role)
            county = feature.on(side, "county") if isinstance(feature, Segment) else ""
            municipality = _name(values["municipality"]) if "municipality" in values else None
            if is_same and not municipality:
                municipality = _name(community)
            elif values.get("municipality") and not municipality:  # a code
                municipality = None
            county = _name(county) or _name(values.get("county"))
            stored = _Stored(community, county, municipality, _name(values.get("hamlet")))
            yield (feature.fid, side), stored


def _name(value: object) -> str:
    """Returns a stored value as a name, or "" for a blank, a numeric code or "Unknown"."""
    text = value.strip() if isinstance(value, str) else ""
    return "" if text.isdigit() or text.casefold() == "unknown" else text


def _only(values: set[str]) -> str:
    return min(values) if len(values) == 1 else ""
