"""The nearest addresses to one that did not match, for a person to choose from."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import TYPE_CHECKING

from ..language import tr
from ..model.address_lines import Address
from ..model.civic_numbers import CivicNumber
from .results import Candidate, Match
from .streets import Street

if TYPE_CHECKING:
    from .lookup import Lookup

_MOST, _MOST_ROADS, _NEIGHBOURS = 6, 8, 2


def nearest_candidates(lookup: Lookup, match: Match, number: CivicNumber) -> tuple[Candidate, ...]:
    """Returns the match's own candidates and then others, the likeliest first."""
    offered = {_identity(candidate): candidate for candidate in match.candidates}
    found = _identity(match.found) if match.found else None
    for candidate in _others(lookup, match, number):
        if len(offered) >= _MOST:
            break
        if _identity(candidate) != found:
            offered.setdefault(_identity(candidate), candidate)
    return tuple(offered.values())


def _identity(candidate: Candidate) -> object:
    return candidate.site.fid if candidate.site else candidate.xy


def _others(lookup: Lookup, match: Match, number: CivicNumber) -> Iterator[Candidate]:
    listed = match.listed
    own = lookup.streets_called(match.found.road if match.found else listed.road)
    # A row that its own road's range holds is most likely on that road.
    is_on_road = match.in_range and lookup.names.is_known(listed.road)
    keys = [] if is_on_road else lookup.names.similar(listed.road)[:_MOST_ROADS]
    similar = [street for street in map(lookup.street, keys) if street not in own]
    for street in own:
        yield from _with_number(lookup, listed, street, number, "")
    for street in similar:
        yield from _with_number(lookup, listed, street, number, tr("A similar road name"))
    for street in own or similar[:2]:
        sites = (
            site
            for near in street.numbers_near(number.number)
            for site in street.sites_numbered([near])[:1]
            if lookup.allows(listed, street, street.place_of(site))
        )
        yield from (street.on_point(s, tr("A nearby number")) for s in islice(sites, _NEIGHBOURS))


def _with_number(
    lookup: Lookup, listed: Address, street: Street, number: CivicNumber, reason: str
) -> Iterator[Candidate]:
    """Yields a road's points with the number or, if it has none, the ranges that hold it.

    Those in another town are given only for the very name, whose `reason` is blank.
    """
    sites = street.sites_numbered(number.numbers)
    for site in sites:
        if lookup.allows(listed, street, street.place_of(site)):
            yield street.on_point(
                site, reason or tr("The same number, except for its prefix or suffix")
            )
        elif not reason:
            yield street.on_point(site, tr("Another town or postcode"))
    for side in () if sites else street.holding(number):
        is_here = lookup.allows(listed, street, street.place_of_side(side))
        if is_here and reason:
            yield street.in_range(side, number, reason)
        elif not (is_here or reason):
            yield street.in_range(side, number, tr("Another town or postcode"))
