"""The office's decisions on rows that did not match: making them, and heeding them next time."""

from __future__ import annotations

import math
from dataclasses import replace
from datetime import date

from ..district.district import District
from ..editing.addresses.assign import NEW
from ..editing.addresses.draft import draft
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..model.address_lines import Address
from ..model.civic_numbers import number_readings, usual_spelling
from ..model.features import Site
from ..model.subaddresses import unit_key
from ..names.keys import name_key
from ..names.places import community_key
from ..network.road import Road
from ..records.list_decisions import ACCEPTED, NOTED, SAME_TOWN, ListDecision
from ..review.approval import sites_by_uid
from .lookup import Lookup, with_esn
from .results import NONE, POINT, RANGE, Candidate, Match, listed_label, sentences, unit_of

_MOVED = 200.0  # metres that an accepted address with no unique ID may have been moved since


class Decisions:
    def __init__(self, lookup: Lookup) -> None:
        self._lookup = lookup
        records = sorted(lookup.district.book.all(ListDecision), key=lambda record: record.date)
        self._by_address = {_key(r): r for r in records if r.action != SAME_TOWN}
        self._sites = sites_by_uid(lookup.district, (record.site for record in records))

    def applied_to(self, match: Match, esn: str) -> Match:
        """Returns the match as the office has decided. One that is now exact needs no decision."""
        if not self._by_address or (match.kind == POINT and match.score == 1):
            return match
        if not (decision := self._by_address.get(_key(_about(match.listed)))):
            return match
        if decision.action == NOTED:
            return _noted(match, decision)
        if not (found := self._accepted(decision)):
            text = tr("It was accepted as {number} {road}, which is no longer in effect there.")
            note = text.format(number=decision.civic_number, road=decision.road)
            return match._replace(note=sentences(match.note, note))
        note = tr("Accepted on {date}.").format(date=decision.date)
        streets = self._lookup.streets_called(found.road)
        numbers = number_readings(found.civic_number)[:1]
        accepted = Match(
            POINT if found.site else RANGE,
            match.listed,
            note,
            found,
            1.0 if found.site else 0.7,
            in_range=any(street.holding(number) for street in streets for number in numbers),
            road=found.road,
            has_ranges=any(street.ranges for street in streets),
            decision=decision,
        )
        return with_esn(accepted, esn, found.site.esn if found.site else "")

    def _accepted(self, decision: ListDecision) -> Candidate | None:
        """Returns the accepted point by its unique ID or, with none, by its address and position."""
        lookup = self._lookup
        if site := self._sites.get(decision.site):
            return lookup.street(name_key(site.name)).on_point(site)
        if decision.site:
            return None
        candidates: list[Candidate] = []
        for street in lookup.streets_called(decision.road):
            for number in number_readings(decision.civic_number):
                points = map(street.on_point, street.sites_numbered([number.number]))
                candidates += (point for point in points if point.unit == decision.unit)
                sides = () if decision.is_point else street.holding(number)
                candidates += (street.in_range(side, number) for side in sides)
        candidates = [each for each in candidates if each.civic_number == decision.civic_number]
        if decision.lon is None or decision.lat is None:
            return next((each for each in candidates if each.xy is None), None)
        xy = lookup.district.plane.xy(decision.lon, decision.lat)
        near = [(math.dist(xy, each.xy), each) for each in candidates if each.xy]
        near = [pair for pair in near if pair[0] <= _MOVED]
        return min(near, key=lambda pair: (not pair[1].site, pair[0]))[1] if near else None


def accept(
    district: District, match: Match, candidate: Candidate, is_same_town: bool = False
) -> Plan:
    """Plans to record that a listed address means this candidate.

    With `is_same_town`, the row's town may mean the candidate's community in other rows too.
    """
    lon, lat = district.plane.lonlat(*candidate.xy) if candidate.xy else (None, None)
    decision = replace(
        _about(match.listed, ACCEPTED),
        site=candidate.site.uid if candidate.site else "",
        is_point=bool(candidate.site),
        civic_number=candidate.civic_number,
        road=candidate.road,
        unit=candidate.unit,
        community=candidate.community,
        lon=lon,
        lat=lat,
    )
    records = [decision]
    if is_same_town:
        town = _about(Address(community=match.listed.community), SAME_TOWN)
        records.append(replace(town, community=candidate.community))
    title = tr("Accept {address}").format(address=candidate.label)
    return Plan(title, put=tuple(records), drop=_earlier(district, decision))


def note_for_owner(district: District, match: Match, text: str) -> Plan:
    """Plans to record that a listed address is for the list's owner to correct."""
    decision = replace(_about(match.listed, NOTED), note=text.strip())
    title = tr("Note {address} for the list’s owner").format(address=listed_label(match.listed))
    return Plan(title, put=(decision,), drop=_earlier(district, decision))


def decisions_on(district: District, match: Match) -> tuple[ListDecision, ...]:
    """Returns what has been decided about a row's address, and about its town."""
    town = community_key(match.listed.community)
    return _earlier(district, _about(match.listed)) + tuple(
        record
        for record in district.book.all(ListDecision)
        if record.action == SAME_TOWN and community_key(record.listed_community) == town
    )


def road_to_add_on(district: District, match: Match, xy: tuple[float, float] | None = None) -> Road:
    """Returns the nearest road of a row's name. Raises if no centreline has that name."""
    if not (road := district.road_at(match.road or match.listed.road, xy)):
        text = tr("No centreline is called {road}. Add the road or an alias first.")
        raise AddressingError(text.format(road=match.road or match.listed.road))
    return road


def add_missing(district: District, match: Match, xy: tuple[float, float]) -> Plan:
    """Plans a new point at `xy`, with a row's number, unit and road. Its faults are in the notes."""
    listed, road = match.listed, road_to_add_on(district, match, xy)
    site = Site(NEW, *xy, building=listed.building, floor=listed.floor, unit=listed.unit)
    drafted = draft(district, site, road, listed.number)
    if not drafted.result:
        raise AddressingError(drafted.problem)
    notes = (*(finding.message for finding in drafted.findings), *drafted.cautions)
    plan = drafted.plan(district)
    return replace(plan, drop=plan.drop + _earlier(district, _about(listed)), notes=notes)


def _noted(match: Match, decision: ListDecision) -> Match:
    note = tr("Noted for the list’s owner on {date}.").format(date=decision.date)
    own = "" if decision.note == match.note else decision.note
    match = match._replace(note=sentences(match.note, note, own), decision=decision)
    if match.kind != POINT or not match.found:
        return match
    # The office has looked at this point, and has not accepted it.
    offered = (match.found, *match.candidates)
    return match._replace(kind=NONE, found=None, score=0, candidates=offered, in_range=False)


def _about(listed: Address, action: str = ACCEPTED) -> ListDecision:
    return ListDecision(
        action=action,
        listed_number=listed.number,
        listed_road=listed.road or listed.box,
        listed_unit=unit_of(listed),
        listed_community=listed.community or listed.postcode,
        date=date.today().isoformat(),
    )


def _key(decision: ListDecision) -> tuple[str, ...]:
    """Returns the same for two spellings of one listed address."""
    return (
        usual_spelling(decision.listed_number),
        name_key(decision.listed_road),
        unit_key(decision.listed_unit),
        community_key(decision.listed_community),
    )


def _earlier(district: District, decision: ListDecision) -> tuple[ListDecision, ...]:
    records, key = district.book.all(ListDecision), _key(decision)
    return tuple(r for r in records if r.action != SAME_TOWN and _key(r) == key)
