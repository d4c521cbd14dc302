"""Looks up one reading of an address: its road, then its point, and failing that its range."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from ..checks.addresses.frontage import SideRange
from ..district.district import District
from ..language import tr
from ..lists import first_few, group_by
from ..model.address_lines import Address
from ..model.civic_numbers import CivicNumber, number_readings
from ..model.features import Site
from ..names.keys import name_key
from ..names.places import community_key, place_key
from ..review.in_force import district_in_force
from .candidates import nearest_candidates
from .past_addresses import PastAddresses
from .points import Choice, choose_point
from .results import AMBIGUOUS, NONE, POINT, RANGE, Candidate, Match, sentences
from .road_names import Fit, RoadNames
from .streets import Street
from .towns import Place, Towns

_SCORES = {Fit.SAME: 1.0, Fit.ALIAS: 0.98, Fit.SHORTENED: 0.9, Fit.MISSPELT: 0.85}
_IN_RANGE, _FORMER = 0.7, 0.8  # scores
_ONE_BLOCK = 200.0  # metres within which two ranges that hold a number are one place
# For so long, a list may still give a house the number that has since gone to another.
_LISTS_LAG = timedelta(days=730)


class _Query(NamedTuple):
    listed: Address
    number: CivicNumber
    esn: str


class Lookup:
    def __init__(self, district: District) -> None:
        self.district = district_in_force(district)
        self.past = PastAddresses(district, self.district)
        self.names = RoadNames(self.district, self.past.road_names)
        self.towns = Towns(self.district)
        self._streets: dict[str, Street] = {}
        self._exact: dict[str, list[Street]] = {}

    def street(self, key: str) -> Street:
        if key not in self._streets:
            spellings = self.names.spellings_on_points(key)
            self._streets[key] = Street(self.district, self.towns, key, spellings)
        return self._streets[key]

    def streets_called(self, name: str) -> list[Street]:
        if name not in self._exact:
            self._exact[name] = [*map(self.street, self.names.exact(name))]
        return self._exact[name]

    def find(self, listed: Address, esn: str = "") -> Match:
        numbers = number_readings(listed.number) if listed.number else ()
        if not (numbers and numbers[0].number and listed.road):
            return Match(NONE, listed._replace(number=""), _why_no_address(listed))
        # 112-30 is a run of numbers or one house, and 0246 may be another house than 246.
        order = numbers[::-1] if listed.number[0] == "0" else numbers
        matches = [self._find(_Query(listed, number, esn)) for number in order]
        if len(matches) > 1:
            found = [match for match in matches if match.found]
            matches = [max(found, key=lambda m: m.score) if found else matches[-1]]
        match = matches[0]
        if match.is_sure:
            return match
        offered = nearest_candidates(self, match, numbers[0])
        return match._replace(candidates=offered)

    def communities_with(self, listed: Address) -> set[str]:
        """Returns the communities in which a point or a range has this number and road."""
        streets = self.streets_called(listed.road) or [
            self.street(key)
            for fit, keys in self.names.inexact(listed.road)
            for key in keys
            if fit < Fit.SIMILAR
        ]
        number = number_readings(listed.number)[0]
        places: list[Place] = []
        for street in streets:
            places += map(street.place_of, street.sites_numbered(number.numbers))
            places += map(street.place_of_side, street.holding(number))
        return {place.community for place in places}

    def allows(self, listed: Address, street: Street, place: Place) -> bool:
        town = self.towns.key(listed.community)
        if town and town == community_key(place.community):
            return True
        is_road_there = town in self.towns.known and town in street.communities
        return self.towns.allows(listed, place, is_road_there)

    def _find(self, query: _Query) -> Match:
        listed = query.listed
        exact = self.streets_called(listed.road)
        if exact:
            key = self.names.key(listed.road)
            own = [street for street in exact if street.key == key]
            match = self._on_streets(query, own or exact, Fit.SAME)
            if own and len(exact) > 1 and match.kind != POINT:  # another road has it as an alias
                match = self._on_streets(query, exact, Fit.SAME)
            is_elsewhere = any(street.sites_numbered(query.number.numbers) for street in exact)
            if match.kind != NONE or match.road or is_elsewhere:
                return match
        else:
            match = Match(NONE, listed, tr("No road is called {road}.").format(road=listed.road))
        # A name that is a real road's, even in another town, is no slip.
        fits = self.names.inexact(listed.road)
        for fit, keys in fits:
            here = [street for street in map(self.street, keys) if self._is_in_town(listed, street)]
            if here and fit < (Fit.MISSPELT if exact else Fit.SIMILAR):
                found = self._on_streets(query, here, fit)
                is_slip = fit is Fit.MISSPELT
                rivals = (key for its, keys in fits for key in keys if its == fit or is_slip)
                return self._unless_rivals(query, found, map(self.street, rivals))
        return match

    def _is_in_town(self, listed: Address, street: Street) -> bool:
        places = street.places
        return not places or any(self.allows(listed, street, place) for place in places)

    def _unless_rivals(self, query: _Query, match: Match, streets: Iterable[Street]) -> Match:
        """Returns a match on an inexact name as ambiguous, if another road may have the number."""
        if not (found := match.found):
            return match
        own = self.streets_called(found.road)
        rivals = [s.name for s in streets if s not in own and s.name and self._may_have(query, s)]
        if not rivals or not own:
            return match
        text = tr("“{listed}” may be {road} or {others}.")
        note = text.format(listed=query.listed.road, road=found.road, others=first_few(rivals, 3))
        return Match(AMBIGUOUS, query.listed, note, candidates=(found,))

    def _may_have(self, query: _Query, street: Street) -> bool:
        """Whether a road is in the row's town, and the number is not far beyond its own."""
        places = {place for place in street.places if self.allows(query.listed, street, place)}
        if not (ends := street.numbers_in(places)):
            return bool(places)
        margin = 0 if street.ranges else 20 + (max(ends) - min(ends)) // 2
        return min(ends) - margin <= query.number.number <= max(ends) + margin

    def _on_streets(self, query: _Query, streets: list[Street], fit: Fit) -> Match:
        listed, number, _ = query
        sides = [
            (street, side)
            for street in streets
            for side in street.holding(number)
            if self.allows(listed, street, street.place_of_side(side))
        ]
        match = self._on_point(query, streets)
        match = self._with_past(query, streets, match) or self._in_range(query, streets, sides)
        has_ranges = any(street.ranges for street in streets)
        if not (found := match.found):
            road = next((s.name for s in streets if s.name and self._is_in_town(listed, s)), "")
            in_range = match.kind == AMBIGUOUS and bool(sides)
            return match._replace(road=road, has_ranges=has_ranges, in_range=in_range)
        note, key = match.note, self.names.key(listed.road)
        road = (len(streets) == 1 and streets[0].name) or found.road
        if all(street.key != key for street in streets) and key != self.names.key(found.road):
            fit = max(fit, Fit.ALIAS)
            text = tr("“{listed}” is read as {road}.")
            note = sentences(text.format(listed=listed.road, road=road), note)
        score = match.score * _SCORES[fit]
        return Match(
            match.kind, listed, note, found, score, (), bool(sides), road, has_ranges, match.esn
        )

    def _on_point(self, query: _Query, streets: list[Street]) -> Match | None:
        """Returns a match that is on a point or is ambiguous. None if no point has the number."""
        listed, number, _ = query
        choices: list[tuple[Street, Place, Choice]] = []
        for street in streets:
            by_community: dict[str, list[Site]] = {}
            for site in street.sites_numbered(number.numbers):
                if self.allows(listed, street, place := street.place_of(site)):
                    by_community.setdefault(community_key(place.community), []).append(site)
            for sites in by_community.values():
                sites = self._narrowed(query, street, sites)
                choice = choose_point(self.district.standard, listed, number, sites)
                if choice.site or choice.others:
                    place = street.place_of(choice.site or choice.others[0])
                    choices.append((street, place, choice))
        if len(choices) > 1:  # a point may be under both its road's name and an alias
            choices = [*{(c.site or c.others[0]).fid: (s, p, c) for s, p, c in choices}.values()]
            choices = [choices[at] for at in self._likeliest(query, [p for _, p, _ in choices])]
        if not choices:
            return None
        street, place, choice = choices[0]
        if len(choices) == 1 and choice.site:
            match = Match(POINT, listed, choice.note, street.on_point(choice.site), choice.score)
            return self._placed(query, match, place)
        sites_of = ((s, [c.site] if c.site else c.others) for s, _, c in choices)
        offered = tuple(s.on_point(site) for s, sites in sites_of for site in sites[:20])
        note = choice.note if len(choices) == 1 else _several(offered)
        return Match(AMBIGUOUS, listed, note, candidates=offered)

    def _narrowed(self, query: _Query, street: Street, sites: list[Site]) -> list[Site]:
        """Returns the sites, less any that a postcode or an ESN tells from one of the same unit."""
        if len(sites) == 1:
            return sites
        alike = group_by(sites, lambda s: (s.civic_number, s.building, s.floor, s.unit)).values()
        return [
            group[at]
            for group in alike
            for at in self._likeliest(query, [*map(street.place_of, group)])
        ]

    def _likeliest(self, query: _Query, places: Sequence[Place]) -> list[int]:
        """Returns the indexes of the places that have the row's town, postcode and ESN, if any."""
        kept = list(range(len(places)))
        wanted = {
            "community": self.towns.key(query.listed.community),
            "postcode": place_key("postcode", query.listed.postcode),
            "esn": place_key("esn", query.esn),
        }
        for role, key in wanted.items():
            if key and len(kept) > 1:
                kept = [
                    at for at in kept if place_key(role, getattr(places[at], role)) == key
                ] or kept
        return kept

    def _placed(self, query: _Query, match: Match, place: Place) -> Match:
        """Returns the match with a note of each way in which its place is not the listed one."""
        if note := self.towns.note(query.listed, place):
            match = match._replace(note=sentences(match.note, note), score=0.95 * match.score)
        return with_esn(match, query.esn, place.esn) if query.esn else match

    def _with_past(self, query: _Query, streets: list[Street], match: Match | None) -> Match | None:
        """Takes account of former addresses, and of those that are not in effect."""
        if not self.past:
            return match
        listed, number, _ = query
        keys = {self.names.key(listed.road), *(street.key for street in streets)}

        def allows(place: Place) -> bool:
            return self.allows(listed, streets[0], place)

        formers = self.past.now_elsewhere(keys, listed, number, allows)
        if match:
            since = (date.today() - _LISTS_LAG).isoformat()
            site = match.found and match.found.site
            others = [now for now, until in formers if until >= since and now.site != site]
            if not (match.found and others):
                return match
            note = tr("The site now at {other} recently had this address.").format(
                other=others[0].label
            )
            return Match(AMBIGUOUS, listed, note, candidates=(match.found, *others))
        if len(formers) > 1:
            note = tr("Several points have had this address.")
            return Match(AMBIGUOUS, listed, note, candidates=tuple(now for now, _ in formers))
        if formers:
            note = tr("This is its former address.")
            return Match(POINT, listed, note, formers[0][0], _FORMER)
        note = self.past.why_not_in_effect(keys, listed, number, allows)
        return Match(NONE, listed, note) if note else None

    def _in_range(
        self, query: _Query, streets: list[Street], sides: list[tuple[Street, SideRange]]
    ) -> Match:
        listed, number, _ = query
        if not sides:
            return Match(NONE, listed, self._why_not_found(query, streets))
        likeliest = self._likeliest(query, [street.place_of_side(side) for street, side in sides])
        sides = sorted((sides[at] for at in likeliest), key=lambda each: each[1].high - each[1].low)
        offered = tuple(street.in_range(side, number) for street, side in sides[:20])
        (street, side), first = sides[0], offered[0]
        if any(_are_apart(first, other) for other in offered[1:]):
            return Match(AMBIGUOUS, listed, _several(offered), candidates=offered)
        text = tr("No point has this address. It is placed by the range {low}–{high}.")
        low, high = side.labels()
        match = Match(RANGE, listed, text.format(low=low, high=high), first, _IN_RANGE)
        return self._placed(query, match, street.place_of_side(side))

    def _why_not_found(self, query: _Query, streets: list[Street]) -> str:
        listed = query.listed
        here = [street for street in streets if self._is_in_town(listed, street)]
        place = listed.community or listed.postcode
        values = {"road": (here or streets)[0].name or listed.road, "number": listed.number}
        has_town = any(street.communities - {""} for street in streets)
        if listed.postcode and not has_town:
            place = listed.postcode
        elif not here and listed.community and not self.towns.is_known(listed.community):
            return tr("The layers have no community called {town}.").format(town=place)
        if not here:
            return tr("{road} is not in {town}.").format(**values, town=place)
        numbered = (street.sites_numbered([query.number.number]) for street in here)
        if any(
            self.allows(listed, s, s.place_of(x)) for s, own in zip(here, numbered) for x in own
        ):
            text = tr("No point on {road} has the number {number}, though one is much like it.")
            return text.format(**values)
        if place and self.communities_with(listed):
            text = tr("{road} has a number {number}, but not in {town}.")
            return text.format(**values, town=place)
        if any(street.ranges for street in here):
            return tr("No point or range of {road} has the number {number}.").format(**values)
        text = tr("No point on {road} has the number {number}, and the road has no ranges.")
        return text.format(**values)


def with_esn(match: Match, listed: str, in_layers: str) -> Match:
    """Returns the match with the layers' ESN and a note, if the row gives another."""
    if len({place_key("esn", listed), place_key("esn", in_layers)} - {""}) < 2:
        return match
    note = tr("Its ESN is {listed} in the list, and {esn} in the layers.")
    note = note.format(listed=listed, esn=in_layers)
    return match._replace(note=sentences(match.note, note), esn=in_layers)


def _are_apart(one: Candidate, other: Candidate) -> bool:
    is_one_road = name_key(one.road) == name_key(other.road)
    return not (is_one_road and one.xy and other.xy and math.dist(one.xy, other.xy) <= _ONE_BLOCK)


def _several(candidates: Sequence[Candidate]) -> str:
    labels = list(dict.fromkeys(candidate.label for candidate in candidates))
    if len(labels) == 1:
        return tr("This number is in several places on the road.")
    return tr("It may be {addresses}.").format(addresses=first_few(labels, 4, tr(" or ")))


def _why_no_address(listed: Address) -> str:
    if listed.box and not (listed.number and listed.road):
        return tr("{box} is a mailing address, and has no place on a road.").format(box=listed.box)
    if not any(listed[:2]):
        return tr("The row has no address.")
    if not listed.road:
        return tr("The row names no road.")
    if listed.number:
        return tr("“{0}” is not a civic number.").format(listed.number)
    return tr("The row has no civic number.")
