"""When two sites have the same address.

They do if they have a number in common, on the same road, in one community, and agree in prefix,
suffix, building, floor and unit. core/layers/postgis/addresses.sql has the same rules for the
database, and the tests hold both to one table of cases.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import compress

import shapely

from ..model.civic_numbers import CivicNumber, affix_keys, number_of
from ..model.features import Site
from ..model.in_use import is_in_use
from ..model.site_types import takes_address
from ..model.subaddresses import unit_key
from ..names.keys import name_key
from ..names.places import community_key, place_key
from ..network.road import Road
from .district import District
from .road_sites import ROAD_ROLES

# Metres. Where no community is known, one road name further apart than this is two places.
SAME_PLACE = 2000.0


def numbers_of_site(site: Site) -> Sequence[int]:
    """Returns a site's number, or each number of a run such as 204-206 or a list such as 55;57."""
    if site.number is None:
        return range(0)
    is_plain = not (site.number_text or site.suffix)
    return range(site.number, site.number + 1) if is_plain else number_of(site).numbers


def finds_number(typed: CivicNumber, site: Site) -> bool:
    """Returns whether a number that is searched for, perhaps without its affixes, is a site's."""
    if typed.number not in numbers_of_site(site):
        return False
    return all(given in ("", own) for given, own in zip(affix_keys(typed), _affixes(site)))


def number_key(site: Site) -> tuple[Sequence[int], str, str]:
    """Returns a key for the civic number, however written: 12-a is 12A, and 7 1/2 is 7½."""
    return numbers_of_site(site), *_affixes(site)


def subaddress(site: Site) -> tuple[str, ...]:
    """Returns the parts that tell apart sites with the same whole number."""
    building, floor = unit_key(site.building, "building"), unit_key(site.floor, "floor")
    return *_affixes(site), building, floor, unit_key(site.unit)


def in_one_community(district: District, one: Site, other: Site) -> bool:
    """Returns whether two sites are in one community.

    Where either has none, they are if they lie close together or along one road, and are not in
    different postcodes.
    """
    here, there = community_key(one.community), community_key(other.community)
    if here and there:
        return here == there
    here, there = place_key("postcode", one.postcode), place_key("postcode", other.postcode)
    if here and there and here != there:
        return False
    if not math.hypot(one.x - other.x, one.y - other.y) > SAME_PLACE:  # NaN has no position
        return True
    return not _roads_near(district, one).isdisjoint(_roads_near(district, other))


def road_key(district: District, site: Site) -> str:
    """Returns the key of the nearest road that has the site's road name, as its own or as an alias.

    It is the name's own key if no road has it. In a layer with no field for road names, it is
    the nearest road's.
    """
    point = shapely.Point(site.x, site.y)
    if not site.name:
        if district.sites.roles & ROAD_ROLES or not site.is_placed:
            return ""
        near = district.network.index.near(point, district.standard.numbering.reach_metres)
        return next((min(keys) for keys in map(district.network.segment_keys, near) if keys), "")
    keys = district.road_keys(site.name) or [name_key(site.name)]
    if len(keys) == 1 or not site.is_placed:
        return keys[0]
    return min(district.roads_called(site.name), key=lambda r: r.line.shape.distance(point)).key


def with_road_name(district: District, site: Site) -> Site:
    """Returns the site, named after its nearest road if the layer has no field for road names."""
    roads = [] if site.name else district.network.named(road_key(district, site))
    return site._replace(name=roads[0].name) if roads else site


def sharing_number(district: District, site: Site, unit: str | None = None) -> list[Site]:
    """Returns the other sites with its whole number, road and community, retired or not.

    With `unit`, only those of that unit.
    """
    if not (numbers := numbers_of_site(site)) or not (road := road_key(district, site)):
        return []
    name = name_key(site.name)
    fids: set[int] = set()
    for index in (_by_number_and_unit(district, key) for key in {name, road}):
        for units in (index.get(number, {}) for number in numbers):
            fids.update(*(units.values() if unit is None else [units.get(unit_key(unit), ())]))
    return [
        other
        for other in district.sites.many(sorted(fids - {site.fid}))
        if in_one_community(district, other, site)
        if (name and name_key(other.name) == name) or road_key(district, other) == road
    ]


def with_same_address(district: District, site: Site, others: Iterable[Site]) -> list[Site]:
    """Returns those of `others` that have the site's address. All must have its number and road."""
    wanted = subaddress(site)
    return [
        other
        for other in others
        if other.fid != site.fid
        and subaddress(other) == wanted
        and in_one_community(district, other, site)
    ]


def duplicates_of(district: District, site: Site) -> list[Site]:
    """Returns the other sites in use that have this one's address, whatever its own status."""
    if not takes_address(district.standard, site):
        return []
    alike = with_same_address(district, site, sharing_number(district, site, site.unit))
    return [other for other in alike if is_in_use(district.standard, other)]


def _roads_near(district: District, site: Site) -> frozenset[Road]:
    """Returns the roads that have the site's road name and pass within SAME_PLACE of it."""
    key = road_key(district, site)
    if not (roads := district.network.named(key)):
        return frozenset()
    # In a province, one site is compared with those on every other Main St.
    known: dict[tuple[float, float], frozenset[Road]] = district.cached_by_name(
        key, "roads near", dict
    )
    if (xy := (site.x, site.y)) not in known:
        is_near = shapely.dwithin([r.line.shape for r in roads], shapely.Point(xy), SAME_PLACE)
        known[xy] = frozenset(compress(roads, is_near))
    return known[xy]


def _by_number_and_unit(district: District, key: str) -> dict[int, dict[str, list[int]]]:
    """Returns the fids of the sites of one road name, by number and then by unit."""

    def collect() -> dict[int, dict[str, list[int]]]:
        sites, fids = district.sites, district.site_fids(key)
        index: dict[int, dict[str, list[int]]] = {}
        columns = (sites.values(role, fids) for role in ("number", "unit", "number_text", "suffix"))
        for fid, number, unit, *texts in zip(fids, *columns):
            for site_number in (
                numbers_of_site(sites[fid]) if any(texts) else filter(None, [number])
            ):
                index.setdefault(site_number, {}).setdefault(unit_key(unit), []).append(fid)
        return index

    # The district follows edits only for names that a road has.
    is_followed = key and district.network.has(key)
    return district.cached_by_name(key, "by number and unit", collect) if is_followed else collect()


def _affixes(site: Site) -> tuple[str, str]:
    return (
        affix_keys(number_of(site)) if site.prefix or site.suffix or site.number_text else ("", "")
    )
