"""The sign-off of a road, and its checklist. It lapses when the road or its addresses change."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import shapely

from ..checks.collector import digest
from ..checks.finding import ERROR, Finding
from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..lists import group_by
from ..model.features import RETIRED, SIDES
from ..names.keys import name_key
from ..names.places import community_key
from ..network.road import Road
from ..progress import Progress, no_progress, with_progress
from ..records.review import SignOff
from ..road_list import communities
from .areas import road_communities
from .checklist import CHECKLIST

WAITING, BEGUN, SIGNED, LAPSED = "waiting", "begun", "signed", "lapsed"
_SAME_ROAD = 200.0  # metres that a road may be redrawn from the point stored with its sign-off
_SAME_SPOT = 5.0  # metres along the road, to which an address's place is rounded


class RoadState(NamedTuple):
    """A road's sign-off as plain data, for a task. A branch counts as part of its trunk road."""

    key: str
    name: str
    communities: tuple[str, ...]
    xy: tuple[float, float]
    record: SignOff | None
    state: str

    @property
    def ticked(self) -> set[str]:
        return set(self.record.ticked.split()) if self.record and self.state != LAPSED else set()

    @property
    def signature(self) -> tuple[str, str]:
        """Who signed it off and on which day, even if that has lapsed. Blank if nobody did."""
        return (self.record.who, self.record.day) if self.record else ("", "")

    @property
    def label(self) -> str:
        return ", ".join((self.name, *self.communities[:2]))

    @property
    def searched_text(self) -> str:
        return " ".join((self.name, *self.communities, *self.signature))

    @property
    def text(self) -> str:
        who, day = self.signature
        return {
            WAITING: tr("Not reviewed yet."),
            BEGUN: tr("Partly checked, and not signed off."),
            SIGNED: tr("Signed off by {who} on {day}."),
            LAPSED: tr("It has changed since {who} signed it off on {day}."),
        }[self.state].format(who=who, day=day)


def road_states(
    district: District, keys: Iterable[str] | None = None, progress: Progress = no_progress
) -> list[RoadState]:
    """Returns the state of the roads with these name keys, or of all roads."""
    states = []
    for key in with_progress(
        district.network.name_keys() if keys is None else sorted(keys), progress
    ):
        roads = [road for road in district.network.named(key) if not road.trunk]
        records: dict[Road, SignOff] = {}
        for record in _by_name(district).get(key, ()) if roads else ():
            spot = shapely.Point(district.plane.xy(record.lon or 0, record.lat or 0))
            road = min(roads, key=lambda road: road.line.shape.distance(spot))
            if road.line.shape.distance(spot) <= _SAME_ROAD:
                records[road] = record
        states += [_state(district, road, records.get(road)) for road in roads]
    return states


def progress_text(states: list[RoadState]) -> str:
    count = sum(road.state == SIGNED for road in states)
    return tr("{signed:,} of {total:,} roads signed off").format(signed=count, total=len(states))


def with_branches(district: District, road: Road) -> list[Road]:
    return [other for other in district.network.named(road.key) if _root(other) is _root(road)]


def findings_on(district: District, road: Road, findings: Iterable[Finding]) -> list[Finding]:
    """Returns the findings under this road's name that are nearer to it than to its namesakes."""
    branches = with_branches(district, road)
    named = (finding for finding in findings if name_key(finding.road) == road.key)
    if len(branches) == len(district.network.named(road.key)):
        return list(named)
    return [f for f in named if not f.xy or district.road_at(road.name, f.xy) in branches]


def tick(district: District, state: RoadState, items: Iterable[str]) -> Plan:
    """Returns a plan that stores the checklist items done so far, and removes any signature."""
    ticked = _in_order(set(items))
    record = replace(_record(district, state), ticked=ticked, who="", day="", facts="")
    title = tr("Review {road}").format(road=state.name)
    return Plan(title, put=(record,)) if ticked else Plan(title, drop=(record,))


def sign_off(district: District, state: RoadState, who: str, findings: Iterable[Finding]) -> Plan:
    """Returns a plan that signs off a road. Raises if the open `findings` have an error on it."""
    road = _road_of(district, state)
    if errors := [f for f in findings_on(district, road, findings) if f.severity == ERROR]:
        message = tr(
            "Fix the errors on {road} first ({count}), or mark them as exceptions. {first}"
        )
        raise AddressingError(
            message.format(road=road.name, count=len(errors), first=errors[0].message)
        )
    record = signed(unsigned_record(district, state), who)
    return Plan(tr("Sign off {road}").format(road=road.name), put=(record,))


def unsigned_record(district: District, state: RoadState) -> SignOff:
    """Returns the record of the road as it now is, with only the items that someone has ticked."""
    facts = _facts(district, _road_of(district, state))
    return replace(_record(district, state), ticked=_in_order(state.ticked), facts=facts)


def signed(record: SignOff, who: str) -> SignOff:
    if not who.strip():
        raise AddressingError(tr("Give your name."))
    return replace(record, who=who.strip(), day=date.today().isoformat())


def _in_order(ticked: set[str]) -> str:
    return " ".join(item.key for item in CHECKLIST if item.key in ticked)


def _road_of(district: District, state: RoadState) -> Road:
    if not (road := district.road_at(state.name, state.xy)):
        raise AddressingError(tr("No road is called {0}.").format(state.name))
    return road


def _root(road: Road) -> Road:
    return _root(road.trunk) if road.trunk else road


def _record(district: District, state: RoadState) -> SignOff:
    lon, lat = district.plane.lonlat(*state.xy)
    return replace(state.record or SignOff(), road=state.name, lon=lon, lat=lat)


def _state(district: District, road: Road, record: SignOff | None) -> RoadState:
    if not record or not record.who:
        state = BEGUN if record else WAITING
    else:
        state = SIGNED if record.facts == _facts(district, road) else LAPSED
    longest = max(road.spans, key=lambda span: span.end - span.start)
    x, y = road.line.at((longest.start + longest.end) / 2).tolist()
    # One spelling for all roads, since the page lists them by community.
    usual = district.shared(
        "usual spellings", lambda: {community_key(c): c for c in communities(district)}
    )
    names = road_communities(district, road)
    towns = tuple(dict.fromkeys(usual.get(community_key(name), name) for name in names))
    return RoadState(road.key, road.name, towns, (x, y), record, state)


def _facts(district: District, road: Road) -> str:
    """Returns a digest of what was signed off. Approving an address or new IDs do not change it."""
    facts = []
    for branch in with_branches(district, road):
        road_sites = district.road_sites(branch)
        along = (road_sites.place.measure / _SAME_SPOT).round().tolist()
        placed = zip(road_sites.sites, road_sites.place.hand.tolist(), along)
        sites = [
            (site.address, hand, int(at)) for site, hand, at in placed if site.status != RETIRED
        ]
        ends = [sorted(r) for s in branch.segments for side in SIDES if (r := s.range_on(side))]
        facts.append((branch.name, round(branch.length / 10), sorted(sites), sorted(ends)))
    return digest(*sorted(facts))


def _by_name(district: District) -> dict[str, list[SignOff]]:
    def collect() -> dict[str, list[SignOff]]:
        records = sorted(district.book.all(SignOff), key=lambda record: record.day)
        return group_by(records, lambda record: name_key(record.road))

    return district.shared(("sign-offs", district.book.revision(SignOff)), collect)
