"""The search's entry point: `Searcher(district).find("12 Pine")`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import chain, islice
from threading import Lock

import shapely

from ..district.buildings import ONE_STRUCTURE
from ..district.district import District
from ..documents.parcels import Parcel, lot_key
from ..language import tr
from ..lists import group_alike, group_by, group_pairs
from ..maintenance.history_notes import place_of
from ..maintenance.parcel_ids import ParcelIndex, ids_like, names_like
from ..maintenance.requests import open_requests
from ..matching.matcher import Matcher
from ..model.features import RETIRED, Kind
from ..names.words import plain
from .addresses import AddressSearch, site_result
from .positions import find_position
from .results import MOST, Closeness, Result, Subject, described
from .roads import RoadSearch

_LONGEST = 200  # characters; only a link is read beyond them
_MOST_NEAREST = 8
_PARCEL_WORD = re.compile(r"^(?:parcel|parcelle|pid|pin|apn)\b[\s:#]*(?:id\b[\s:#]*)?", re.I)
_BESIDE = 100.0  # metres within which an address is offered with a latitude and longitude


class Searcher:
    """Holds indexes that are built as they are needed. Make a new one after any edit.

    It may be called from any thread, provided that nothing else uses its district.
    """

    def __init__(self, district: District) -> None:
        self._district, self._lock = district, Lock()

    def find(self, text: str, parcels: ParcelIndex | None = None) -> list[Result]:
        """Returns what the text may mean, the likeliest first. Where nothing matches, the nearest.

        It is empty only for a text with no letter or digit, or a district with no named road.
        """
        text = " ".join(text.split())
        if not any(map(str.isalnum, text)):
            return []
        with self._lock:
            found = [*self._at_position(text)]
            if not found:
                found += self._by_words(text[:_LONGEST], parcels)
            elif found[0].subject is Subject.NOTICE:  # two numbers may also be a parcel's id
                found += filter(_is_match, self._by_words(text[:_LONGEST], parcels))
        distinct = _without_repeats(sorted(found, key=lambda result: result.closeness))
        return [*filter(_is_match, distinct)][:MOST] or distinct[:_MOST_NEAREST]

    def _by_words(self, text: str, parcels: ParcelIndex | None) -> Iterator[Result]:
        yield from (addresses := list(self._addresses.find(text)))
        parcel_id = _PARCEL_WORD.sub("", text)
        sources: list[Iterable[Result]] = [
            self._roads.intersections(text),
            (road for road in self._roads.roads(text) if _is_match(road) or not addresses),
            self._requests(text),
            self._buildings(text),
            chain.from_iterable(
                self._on_parcel(parcel, parcel_id)
                for parcel in (parcels.find(parcel_id, MOST) if parcels else ())
            ),
            self._with_parcel_id(parcel_id),
        ]
        # Each kind keeps some room in the list, so that many roads do not hide an owner.
        kinds = [list(islice(source, MOST)) for source in sources]
        share = MOST // 4
        yield from (result for kind in kinds for result in kind[:share])
        yield from (result for kind in kinds for result in kind[share:])

    def _at_position(self, text: str) -> Iterator[Result]:
        district = self._district
        if position := find_position(district, text):
            yield position
            near = (
                district.index(Kind.SITES).near(position.shape, _BESIDE) if position.shape else []
            )
            for site in district.sites.many(near[:3]):
                yield site_result(district, site, Closeness.PARTIAL, tr("Near this position"))

    def _requests(self, text: str) -> Iterator[Result]:
        requests = open_requests(self._district)
        for row in names_like([plain(request.summary) for request in requests], text):
            request, xy = requests[row], place_of(self._district, requests[row])
            closeness = _closeness(text, request.permit)
            description, shape = tr("Open request"), shapely.Point(xy) if xy else None
            yield Result(
                Subject.REQUEST, closeness, request.summary, description, shape, request=request
            )

    def _buildings(self, text: str) -> Iterator[Result]:
        names = list(self._by_building)
        for name in sorted((names[row] for row in names_like(names, text)), key=len):
            for site in self._district.sites.many(self._by_building[name][:MOST]):
                yield site_result(self._district, site, _closeness(text, name))

    def _on_parcel(self, parcel: Parcel, text: str) -> list[Result]:
        """Returns a parcel and its addresses. Those come first, unless its id was typed."""
        district, closeness = self._district, _closeness(text, parcel.id, parcel.owner)
        title = tr("Parcel {parcel}").format(parcel=parcel.id).strip()
        if parcel.shape is not None:
            fids = district.index(Kind.SITES).near(parcel.shape, 0)
        else:
            fids = self._by_parcel.get(lot_key(parcel.id), [])
        sites = [s for s in district.sites.many(fids) if s.address and s.status != RETIRED]
        note = described(title, parcel.owner)
        addresses = [site_result(district, site, closeness, note) for site in sites[:3]]
        action = tr("Not on the map") if parcel.shape is None else tr("Start an address request")
        description = described(parcel.owner, action)
        own = Result(
            Subject.PARCEL, closeness, title, description, parcel.shape, parcel_id=parcel.id
        )
        is_by_id = parcel.shape is not None and ids_like([parcel.id], text)
        return [own, *addresses] if is_by_id else [*addresses, own]

    def _with_parcel_id(self, text: str) -> Iterator[Result]:
        sites = self._district.sites
        if sites.has("parcel"):
            fids = sites.column("fid")
            for row in ids_like(sites.column("parcel"), text):
                site = sites[fids[row]]
                note = tr("Parcel {parcel}").format(parcel=site.parcel)
                yield site_result(self._district, site, _closeness(text, site.parcel), note)

    @cached_property
    def _matcher(self) -> Matcher:
        return Matcher(self._district)

    @cached_property
    def _roads(self) -> RoadSearch:
        return RoadSearch(self._district, self._matcher.lookup)

    @cached_property
    def _addresses(self) -> AddressSearch:
        return AddressSearch(self._district, self._matcher, self._roads)

    @cached_property
    def _by_building(self) -> dict[str, list[int]]:
        rows = self._district.sites.rows("building_name", "fid")
        return group_pairs((plain(name), fid) for name, fid in rows if name)

    @cached_property
    def _by_parcel(self) -> dict[str, list[int]]:
        rows = self._district.sites.rows("parcel", "fid")
        return group_pairs((lot_key(parcel), fid) for parcel, fid in rows if parcel)


def _is_match(result: Result) -> bool:
    return result.closeness < Closeness.NEAREST


def _without_repeats(results: list[Result]) -> list[Result]:
    """Returns each site or place once. Points of one address on one building are one result."""
    same = group_by(results, lambda each: each.site.fid if each.site else (each.title, each.shape))
    firsts = (group[0] for group in same.values())
    return [group[0] for group in group_alike(firsts, _are_one_building)]


def _are_one_building(one: Result, other: Result) -> bool:
    if not (one.site and other.site) or (one.title, one.site.status) != (
        other.title,
        other.site.status,
    ):
        return False
    return one.site.distance_to(other.site) <= ONE_STRUCTURE


def _closeness(text: str, *values: str) -> Closeness:
    is_whole = lot_key(plain(text)) in (lot_key(plain(value)) for value in values)
    return Closeness.EXACT if is_whole else Closeness.PARTIAL
