"""Proposes numbers. A click and a whole province both come through `propose`."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely

from ..district import District
from ..language import tr
from ..model import SIDES, Site
from ..network.road import HANDS, Road, Span
from ..progress import Progress, portion, unwatched, watched
from ..residents import access_points, place_on
from ..site_types import site_type
from ..table import Table
from ..units import length_text
from .allocation import allocate
from .anchors import spots_on
from .choosing import candidates, grouped
from .reach import Reach, Scheme, Spots
from .schemes import fresh_scheme, require_numbering, scheme_of
from .taken import SAME_PLACE, Taken, holders


class Proposal(NamedTuple):
    """A number with its reasons, or the reason that there is none."""

    number: int | None = None
    road: Road | None = None
    reach: Reach | None = None
    span: Span | None = None
    measure: float = math.nan  # on the road's line
    offset: float = math.nan
    before: Site | None = None  # its neighbours in sequence, where it has any
    after: Site | None = None
    confidence: float = 0.0  # that the road is right and the number within ten of the office's
    problem: str = ""

    @property
    def distance(self) -> float | None:
        """Metres from the origin."""
        return abs(self.measure - self.reach.origin) if self.reach else None

    @property
    def drawn_side(self) -> str:
        """The side of its segment, as that is drawn."""
        return self.span.side(self.reach.hand) if self.span and self.reach else ""


def propose(
    district: District,
    points: Table[Site],
    roads: Mapping[int, Road] | None = None,
    replacing: Collection[int] = (),
    progress: Progress = unwatched,
) -> list[Proposal]:
    """A proposal for each point, in order. No two repeat a number, and their order is no matter.

    A point's own name, access point, side and type are used. `roads` settles, by fid, the road
    of some. `replacing` names the sites that give their numbers up: the roads are then numbered
    as though they had no addresses or ranges yet.
    """
    require_numbering(district)
    batch = _Batch(district, points, frozenset(replacing))
    by_road = batch.choose_roads(roads or {})
    progress(0.3)
    kin = {
        road: index
        for road in by_road
        for index, same in enumerate(district.network.named(road.key))
        if same is road
    }
    for road in watched(
        sorted(by_road, key=lambda road: (road.key, kin[road])), portion(progress, 0.3, 1)
    ):
        batch.number(road, np.concatenate(by_road[road]))
    return batch.proposals


def propose_one(district: District, site: Site, road: Road | None = None) -> Proposal:
    return propose(district, Table.of(Site, [site]), {site.fid: road} if road else None)[0]


def standing(district: District, site: Site) -> Proposal:
    """Where an existing address stands on its road, with the number that it has."""
    kept = Proposal(site.number, confidence=1.0, problem=tr("It has this address already."))
    for road in district.roads_called(site.name):
        residents = district.residents(road)
        rows = residents.rows
        if site.fid in rows:
            measure, offset, hand, _ = (values[rows[site.fid]].item() for values in residents.place)
            reach = scheme_of(district, road).reach_at(hand or 1, measure)
            return kept._replace(
                road=road,
                reach=reach,
                span=road.span_at(hand, measure),
                measure=measure,
                offset=offset,
            )
    return kept


def nearby_roads(district: District, site: Site) -> list[Road]:
    """The roads that a site might be numbered on, likeliest first."""
    batch = _Batch(district, Table.of(Site, [site]))
    found = candidates(district, batch.entrances, batch.has_access, widely=True)
    return [found.roads[road_id] for road_id in found.road_ids.tolist()]


@dataclass
class _Batch:
    district: District
    points: Table[Site]
    replacing: frozenset[int] = frozenset()
    # By name, the reaches numbered so far and the numbers given on each.
    given: dict[str, list[tuple[Reach, set[int]]]] = field(
        default_factory=lambda: defaultdict(list)
    )

    def __post_init__(self) -> None:
        def pairs(*roles: str) -> np.ndarray:
            return np.array([self.points.column(role) for role in roles], float).T

        self.xy = pairs("x", "y")
        self.access = access_points(self.district, self.xy, pairs("access_lon", "access_lat"))
        self.has_access = ~np.isnan(self.access[:, 0])
        self.entrances = np.where(self.has_access[:, None], self.access, self.xy)
        self.sides, self.types = self.points.column("side"), self.points.column("site_type")
        self.chances = np.ones(len(self.xy))
        reach = length_text(
            self.district.standard.numbering.reach_metres, self.district.standard.numbering.unit
        )
        self.proposals = [
            Proposal(problem=tr("No named road lies within {0}.").format(reach))
        ] * len(self.xy)

    def choose_roads(self, settled: Mapping[int, Road]) -> dict[Road, list[np.ndarray]]:
        by_road: dict[Road, list[np.ndarray]] = defaultdict(list)
        free = self._addressable()
        named = defaultdict(list)
        for row, (fid, name) in enumerate(
            zip(self.points.column("fid"), self.points.column("name"))
        ):
            if (name or fid in settled) and free[row]:
                named[settled.get(fid) or name].append(row)
        for name, rows in named.items():
            free[rows] = False
            roads = [name] if isinstance(name, Road) else self.district.roads_called(name)
            if not roads:
                self._refuse(rows, tr("No road is called {0}.").format(name))
                continue
            offsets = [road.line.locate(self.entrances[rows]).offset.round(2) for road in roads]
            for index, own in grouped(np.argmin(offsets, axis=0)):
                by_road[roads[index]].append(np.array(rows)[own])

        unnamed = np.flatnonzero(free)
        found = candidates(self.district, self.entrances[unnamed], self.has_access[unnamed])
        best = found.best()
        self.chances[unnamed[found.rows[best]]] = found.chances[best]
        for road_id, pairs in grouped(found.road_ids[best]):
            by_road[found.roads[road_id]].append(unnamed[found.rows[best[pairs]]])
        return by_road

    def number(self, road: Road, rows: np.ndarray) -> None:
        scheme = (fresh_scheme if self.replacing else scheme_of)(self.district, road)
        if scheme.problem:
            self._refuse(rows.tolist(), scheme.problem, road)
            return
        place = place_on(road, self.xy[rows], self.access[rows])
        spots = spots_on(self.district, road, place, self.xy[rows], self.has_access[rows])
        for index in np.flatnonzero(place.hand == 0).tolist():
            place.hand[index] = self._own_hand(scheme, rows[index], place.measure[index])
            problem = tr("It is in line with the centreline, so it has no side.")
            self._refuse([rows[index]], problem, road)
        if scheme.main.method == "shoreline":
            place.hand[:] = 1  # in the water or on the land, one shore has one run of numbers
        for hand in HANDS:
            own = np.flatnonzero(place.hand == hand)
            if len(scheme.reaches[hand]) == 1:
                parts = [(0, own)] if len(own) else []
            else:
                parts = [
                    (i, own[r]) for i, r in grouped(scheme.reach_indexes(hand, place.measure[own]))
                ]
            for index, part in parts:
                self._number_reach(scheme.reaches[hand][index], rows[part], spots.take(part))

    def _number_reach(self, reach: Reach, rows: np.ndarray, spots: Spots) -> None:
        road, near = reach.road, [None, *reach.neighbours.sites, None]
        found = allocate(reach, spots, self._taken(reach))
        within_ten = np.tanh(4 / np.maximum(found.doubt, 1e-9))
        confidence = (self.chances[rows] * within_ten).round(2).tolist()
        spans, parity = [cell.span for cell in reach.cells], reach.parity
        for row, slot, cell, gap, wanted, measure, offset, sure in zip(
            rows.tolist(),
            *found[:3],
            found.wanted,
            spots.place.measure.tolist(),
            spots.place.offset.tolist(),
            confidence,
        ):
            self.proposals[row] = Proposal(
                2 * slot - parity if slot else None, road, reach, spans[cell], measure, offset,
                near[gap], near[gap + 1], sure if slot else 0.0,
                "" if slot else self._no_room(reach, near[gap], near[gap + 1], wanted),
            )  # fmt: skip
        self.given[road.key].append((reach, {2 * slot - parity for slot in found.slots}))

    def _taken(self, reach: Reach) -> Taken | set[int]:
        road = reach.road
        given: set[int] = set()
        for other, numbers in self.given[road.key]:
            if other.parity == reach.parity and _confusable(reach, other):
                given |= numbers
        held = holders(self.district, road) if len(self.district.sites) else {}
        if self.replacing:
            held = {
                n: [site for site in sites if site.fid not in self.replacing]
                for n, sites in held.items()
            }
        if not held:
            return given
        return Taken(held, given, _communities(reach), _shape(reach))

    def _addressable(self) -> np.ndarray:
        free = np.isfinite(self.xy[:, 0])
        self._refuse(np.flatnonzero(~free).tolist(), tr("It has no usable geometry."))
        standard = self.district.standard
        unaddressed = {text for text in set(self.types) if not site_type(standard, text).addressed}
        for row, (text, flag) in enumerate(zip(self.types, self.points.column("addressable"))):
            if text in unaddressed or flag == "0":
                free[row] = False
                label = site_type(standard, text).label
                problem = tr("A site of the type “{0}” takes no address.").format(label)
                self._refuse(
                    [row],
                    problem if text in unaddressed else tr("It is marked as taking no address."),
                )
        return free

    def _own_hand(self, scheme: Scheme, row: int, measure: float) -> int:
        """The side that a point on the centreline has by its data or its kind, or 0."""
        if self.sides[row] in SIDES:
            return 1 if scheme.road.span_at(1, measure).side(1) == self.sides[row] else -1
        wanted = site_type(self.district.standard, self.types[row]).centreline_side
        if not wanted:
            return 0
        return 1 if scheme.reach_at(1, measure).parity == (wanted == "odd") else -1

    def _no_room(self, reach: Reach, before: Site | None, after: Site | None, wanted: int) -> str:
        numbering = self.district.standard.numbering
        if wanted > reach.slot_limits[1]:
            return tr("The number would have more than {0} digits.").format(numbering.digits)
        if before and after and (after.number or 0) - (before.number or 0) <= 4:
            where = tr("No whole number is free between {0} and {1}.").format(
                before.civic_number, after.civic_number
            )
        elif after and not before:
            where = tr("No whole number is free below {0}.").format(after.civic_number)
        else:
            where = tr("No whole number is free here that keeps the order and the segment's range.")
        if numbering.suffixes:
            return where + " " + tr("Make it a unit, renumber the road, or add a suffix.")
        return where + " " + tr("Make it a unit, or renumber the road.")

    def _refuse(self, rows: list[int], problem: str, road: Road | None = None) -> None:
        refusal = Proposal(road=road, problem=problem)
        for row in rows:
            self.proposals[row] = refusal


def _communities(reach: Reach) -> set[str]:
    names = {cell.span.segment.on(cell.span.side(reach.hand), "community") for cell in reach.cells}
    names.update(site.community for site in reach.neighbours.sites)
    return {name.casefold() for name in names if name}


def _shape(reach: Reach) -> object:
    return shapely.linestrings(reach.road.line.between(reach.start, reach.end))


def _confusable(one: Reach, other: Reach) -> bool:
    here, there = _communities(one), _communities(other)
    if here and there:
        return bool(here & there)
    return bool(shapely.dwithin(_shape(one), _shape(other), SAME_PLACE))
