"""Handles decisions on features whose road has been renamed."""

from __future__ import annotations

from collections.abc import Iterable

from ..district.district import District
from ..editing.name_values import site_name_values
from ..editing.plan import Plan
from ..editing.roads.name_records import aliases_of
from ..editing.roads.renaming import rename_road
from ..model.features import Segment, Site
from ..names.keys import name_key
from ..records.book import Record
from ..records.numbering_rules import Rule
from ..records.roads import Alias
from .versions import RoadOrSite, with_values


def under_present_name(district: District, feature: RoadOrSite) -> RoadOrSite:
    """Returns a retired site under its road's present name, since a rename skips retired sites."""
    if not isinstance(feature, Site) or not feature.is_placed:
        return feature
    road, key = district.road_at(feature.name, (feature.x, feature.y)), name_key(feature.name)
    if road and any(a.until and name_key(a.name) == key for a in aliases_of(district, road)):
        return with_values(feature, **site_name_values(district, road))
    return feature


def records_taken_back(district: District, undone: Iterable[tuple[RoadOrSite, RoadOrSite]]) -> Plan:
    """Returns a plan that restores roads' rules and aliases, given (proposed, restored) pairs."""
    names = {
        proposed.fid: back.name
        for proposed, back in undone
        if isinstance(back, Segment) and name_key(back.name) not in ("", name_key(proposed.name))
    }
    put: list[Record] = []
    drop: list[Record] = []
    for road in district.network.roads_of_all(names):
        old = [names.get(segment.fid, "") for segment in road.segments]
        keys = set(map(name_key, old))
        drop += (a for a in aliases_of(district, road) if a.until and name_key(a.name) in keys)
        if len(keys) == 1:
            put += (
                record
                for record in rename_road(district, road, old[0]).put
                if isinstance(record, Rule)
                or (isinstance(record, Alias) and name_key(record.name) != road.key)
            )
    return Plan("", put=tuple(put), drop=tuple(drop))
