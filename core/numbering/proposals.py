"""Proposes numbers. A click and a whole province both come through `propose`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import pairwise, starmap

import numpy as np

from ..district.district import District
from ..district.road_sites import access_points, move_to_access
from ..language import tr
from ..lists import grouped
from ..model.features import SIDES, Site
from ..model.site_types import site_type
from ..model.table import Table
from ..network.classes import is_impassable
from ..network.line import Located, locate_on_each
from ..network.road import HANDS, Road
from ..network.stray_vertices import has_stray_vertex
from ..progress import Progress, no_progress, sub_progress
from ..units import length_text
from .allocation import Allocation, place_all, resolve_conflicts
from .conventions import unit_of
from .existing_numbers import spots_on
from .habits.confidence import chance_within_ten
from .habits.learning import learned_habits
from .habits.road_choice import candidates
from .habits.weights import UNLEARNED, Habits
from .reach import Reach, Scheme, Spots
from .results import Proposal, Proposals
from .schemes import fresh_scheme, require_numbering, scheme_of
from .taken_numbers import TakenNumbers, sites_by_number

_POINTS_AT_ONCE = 10_000


def propose(
    district: District,
    points: Table[Site],
    roads: Mapping[int, Road] | None = None,
    replacing: Collection[int] = (),
    progress: Progress = no_progress,
    given: Mapping[int, Proposal] | None = None,
    habits: Habits | None = None,
) -> Proposals:
    """Returns a proposal for each point, in order. None repeats, whatever the points' order.

    A point's own name, access point, side and type are used. `roads` fixes, by fid, the road
    of some. `replacing` names the sites that give their numbers up: the roads are then numbered
    as though they had no addresses or ranges yet. `given` has, by row, the answers already known.
    `habits` are used in place of the office's own, which may take a second or two to learn.
    """
    require_numbering(district)
    habits = habits or (UNLEARNED if replacing else habits_of(district))
    batch = _Batch(district, points, habits, frozenset(replacing))
    batch.proposals.overrides.update(given or {})
    by_road = batch.choose_roads(roads or {}, sub_progress(progress, 0, 0.5))
    rank = {
        road: index
        for key in {road.key for road in by_road}
        for index, road in enumerate(district.network.named(key))
    }
    waiting: dict[Road, np.ndarray] = {}
    size = 0
    for index, road in enumerate(sorted(by_road, key=lambda road: (road.key, rank[road])), 1):
        waiting[road] = np.concatenate(by_road[road])
        size += len(waiting[road])
        if size >= _POINTS_AT_ONCE or index == len(by_road):
            batch.number(waiting)
            progress(0.5 + index / len(by_road) / 2)
            waiting, size = {}, 0
    return batch.proposals


def propose_one(
    district: District, site: Site, road: Road | None = None, habits: Habits | None = None
) -> Proposal:
    roads = {site.fid: road} if road else None
    return propose(district, Table.of(Site, [site]), roads, habits=habits)[0]


def habits_of(district: District, progress: Progress = no_progress) -> Habits:
    """Returns the weights that choose a road and give a confidence in this office."""
    return learned_habits(district, propose, progress)


def existing_proposal(district: District, site: Site) -> Proposal:
    """Returns a Proposal that holds an existing address's number and its place on its road."""
    kept = Proposal(site.number, confidence=1.0, problem=tr("It has this address already."))
    for road in district.roads_called(site.name):
        road_sites = district.road_sites(road)
        if site.fid in road_sites.rows:
            row = road_sites.rows[site.fid]
            measure, offset, hand, _ = (values[row].item() for values in road_sites.place)
            reach = scheme_of(district, road).reach_at(hand or 1, measure)
            span = road.span_at(hand, measure)
            return kept._replace(road=road, reach=reach, span=span, measure=measure, offset=offset)
    return kept


def nearby_roads(district: District, site: Site, habits: Habits | None = None) -> list[Road]:
    """Returns the roads that a site might be numbered on, likeliest first."""
    batch = _Batch(district, Table.of(Site, [site]), habits or habits_of(district))
    choices = candidates(district, batch.habits, batch.entrances, batch.has_access, widely=True)
    return [choices.roads[road_id] for road_id in choices.road_ids.tolist()]


@dataclass
class _Batch:
    """The working state of one call to `propose`."""

    district: District
    points: Table[Site]
    habits: Habits
    replacing: frozenset[int] = frozenset()
    # By name, the reaches numbered so far and the slots given on each.
    given: dict[str, list[tuple[TakenNumbers, np.ndarray]]] = field(
        default_factory=lambda: defaultdict(list)
    )

    def __post_init__(self) -> None:
        def pairs(*roles: str) -> np.ndarray:
            if not self.points.has(roles[0]):
                return np.full((len(self.points), 2), np.nan)
            return np.array([self.points.column(role) for role in roles], float).T.copy()

        self.xy = pairs("x", "y")
        self.access = access_points(self.district, self.xy, pairs("access_lon", "access_lat"))
        self.has_access = ~np.isnan(self.access[:, 0])
        self.entrances = np.where(self.has_access[:, None], self.access, self.xy)
        self.sides, self.types = self.points.column("side"), self.points.column("site_type")
        self.communities = self.points.column("community") if self.points.has("community") else []
        self.chances = np.ones(len(self.xy))
        self.proposals = Proposals(len(self.xy))

    def choose_roads(
        self, fixed: Mapping[int, Road], progress: Progress
    ) -> dict[Road, list[np.ndarray]]:
        by_road: dict[Road, list[np.ndarray]] = defaultdict(list)
        free = self._addressable()
        named = defaultdict(list)
        if fixed or self.points.has("name"):
            labels = zip(self.points.column("fid"), self.points.column("name"), free.tolist())
            for row, (fid, name, is_free) in enumerate(labels):
                if is_free and (name or fid in fixed):
                    named[fixed.get(fid) or name].append(row)
        for name, rows in named.items():
            free[rows] = False
            roads = [name] if isinstance(name, Road) else self.district.roads_called(name)
            if not roads:
                self._refuse(rows, tr("No road is called {0}.").format(name))
                continue
            if len(roads) == 1:
                by_road[roads[0]].append(np.array(rows))
                continue
            offsets = [road.line.locate(self.entrances[rows]).offset.round(2) for road in roads]
            for index, part in grouped(np.argmin(offsets, axis=0)):
                by_road[roads[index]].append(np.array(rows)[part])

        unnamed = np.flatnonzero(free)
        xy, by_access = self.entrances[unnamed], self.has_access[unnamed]
        choices = candidates(self.district, self.habits, xy, by_access, progress=progress)
        best = choices.best()
        within_reach = np.where(by_access[choices.rows[best]], 1, self.habits.within_reach)
        self.chances[unnamed[choices.rows[best]]] = choices.chances[best] * within_reach
        others = choices.runners_up()
        self.proposals.alternative_ids[unnamed[choices.rows[others]]] = choices.road_ids[others]
        self.proposals.alternatives = choices.roads
        for road_id, pairs in grouped(choices.road_ids[best]):
            by_road[choices.roads[road_id]].append(unnamed[choices.rows[best[pairs]]])
        if remote := np.delete(unnamed, choices.rows[best]).tolist():
            reach = self.district.standard.numbering.reach_metres
            text = tr("No named road lies within {0}.")
            self._refuse(remote, text.format(length_text(reach, unit_of(self.district))))
        return by_road

    def number(self, by_road: dict[Road, np.ndarray]) -> None:
        """Numbers the points of several roads together, since each numpy call has a fixed cost."""
        schemes = []
        for road, rows in by_road.items():
            scheme = (fresh_scheme if self.replacing else scheme_of)(self.district, road)
            if problem := scheme.problem or _measuring_problem(road):
                self._refuse(rows.tolist(), problem, road)
            else:
                schemes.append(scheme)
        if not schemes:
            return
        counts = [len(by_road[scheme.road]) for scheme in schemes]
        rows = np.concatenate([by_road[scheme.road] for scheme in schemes])
        spots = self._spots(schemes, counts, rows)
        reaches, ids = _reaches_of(schemes, counts, spots)
        order = np.argsort(ids, kind="stable")[np.count_nonzero(ids < 0) :]
        used, ids = np.unique(ids[order], return_inverse=True)
        if len(used):
            self._allocate([reaches[i] for i in used.tolist()], ids, rows[order], spots.take(order))

    def _spots(self, schemes: list[Scheme], counts: list[int], rows: np.ndarray) -> Spots:
        xy, has_access = self.xy[rows], self.has_access[rows]
        place = locate_on_each([scheme.road.line for scheme in schemes], counts, xy)
        spots = Spots(place, xy, has_access, np.zeros(len(rows)), np.zeros(len(rows), bool))
        ends = np.cumsum([0, *counts])
        if self.district.standard.numbering.learn or has_access.any():
            for scheme, part in zip(schemes, starmap(slice, pairwise(ends.tolist()))):
                access = self.access[rows[part]]
                moved = move_to_access(scheme.road, place.take(part), xy[part], access)
                leaning = spots_on(self.district, scheme.road, moved, xy[part], has_access[part])
                spots.lean[part], spots.on_lane[part] = leaning.lean, leaning.on_lane
        for index in np.flatnonzero(place.hand == 0).tolist():
            scheme, row = schemes[int(np.searchsorted(ends, index, "right")) - 1], int(rows[index])
            is_shore = scheme.main.method == "shoreline"
            place.hand[index] = 1 if is_shore else self._own_hand(scheme, row, place.measure[index])
            if not place.hand[index]:
                problem = tr("It is in line with the centreline, so it has no side.")
                self._refuse([row], problem, scheme.road)
        if self.district.standard.numbering.impassable_classes and not self.replacing:
            for scheme, part in zip(schemes, starmap(slice, pairwise(ends.tolist()))):
                self._refuse_impassable(scheme.road, rows[part], place.take(part))
        return spots

    def _refuse_impassable(self, road: Road, rows: np.ndarray, place: Located) -> None:
        """Refuses the points that face an impassable segment, and takes their side away."""
        classes = {segment.road_class for segment in road.segments}
        if not (closed := {c for c in classes if is_impassable(self.district.standard, c)}):
            return
        text = tr("{road} is impassable here (its class is “{word}”), so it takes no numbers.")
        for index, row in enumerate(rows.tolist()):
            word = road.span_at(place.hand[index], place.measure[index]).segment.road_class
            if word in closed:
                place.hand[index] = 0
                self._refuse([row], text.format(road=road.name, word=word), road)

    def _allocate(
        self, reaches: list[Reach], ids: np.ndarray, rows: np.ndarray, spots: Spots
    ) -> None:
        learn = self.district.standard.numbering.learn
        allocation, crowded = place_all(reaches, ids, spots, learn, self.habits.by_fours)
        ends = np.searchsorted(ids, np.arange(len(reaches) + 1)).tolist()
        for index, reach in enumerate(reaches):
            part = slice(ends[index], ends[index + 1])
            taken, slots = self._taken(reach, rows[part]), allocation.slots[part]
            repeats = taken and any(map(taken.__contains__, reach.number(slots).tolist()))
            if index in crowded or repeats:
                in_reach = Allocation(*(column[part] for column in allocation))
                resolve_conflicts(reach, in_reach, spots.xy[part], taken)
            self.given[reach.road.key].append((taken, slots))

        out, has_slot = self.proposals, allocation.slots > 0
        parities = np.array([reach.parity for reach in reaches])[ids]
        within_ten, evidence = chance_within_ten(
            self.district, self.habits, reaches, ids, allocation, spots
        )
        if evidence is not None:
            out.evidence.append((rows, evidence.astype(np.float32)))
        out.reach_ids[rows] = ids + len(out.reaches)
        out.reaches += reaches
        out.numbers[rows] = has_slot * (2 * allocation.slots - parities)
        out.cells[rows], out.gaps[rows] = allocation.cells, allocation.after
        out.measures[rows], out.offsets[rows] = spots.place.measure, spots.place.offset
        out.confidences[rows] = has_slot * (self.chances[rows] * within_ten).round(2)
        for index in np.flatnonzero(~has_slot).tolist():
            row = int(rows[index])
            empty = out[row]
            problem = self._no_room(
                reaches[ids[index]], empty.before, empty.after, allocation.wanted[index]
            )
            out.overrides[row] = empty._replace(problem=problem)

    def _taken(self, reach: Reach, rows: np.ndarray) -> TakenNumbers:
        communities = {self.communities[row] for row in rows.tolist()} if self.communities else ()
        taken = TakenNumbers(self.district, reach, communities, self.replacing)
        for other, slots in self.given[reach.road.key]:
            if other.reach.parity == reach.parity and taken.shares_numbers_with(other):
                taken.given.update(other.reach.number(slots).tolist())
        return taken

    def _addressable(self) -> np.ndarray:
        free = np.isfinite(self.xy[:, 0])
        known = list(self.proposals.overrides)
        unplaced = np.setdiff1d(np.flatnonzero(~free), known).tolist()
        self._refuse(unplaced, tr("It has no usable geometry."))
        free[known] = False
        standard = self.district.standard
        unaddressed = {text for text in set(self.types) if not site_type(standard, text).addressed}
        if not unaddressed and not self.points.has("addressable"):
            return free
        for row, (text, flag) in enumerate(zip(self.types, self.points.column("addressable"))):
            if (text in unaddressed or flag == "0") and free[row]:
                free[row] = False
                problem = tr("It is marked as taking no address.")
                if text in unaddressed:
                    label = tr(site_type(standard, text).label)
                    problem = tr("A site of the type “{0}” takes no address.").format(label)
                self._refuse([row], problem)
        return free

    def _own_hand(self, scheme: Scheme, row: int, measure: float) -> int:
        """Returns the hand that a point on the centreline has by its side or its type, or 0."""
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
        step = (after.number or 0) - (before.number or 0) if before and after else 0
        if before and after and step <= 4:
            where = tr("No whole number is free between {0} and {1}.").format(
                before.civic_number, after.civic_number
            )
            if step == 4:
                between = (before.number or 0) + 2
                if between in self._taken(reach, np.zeros(0, int)):
                    is_held = between in sites_by_number(self.district, reach.road)
                    why = (
                        tr("{0} belongs to another site.")
                        if is_held
                        else tr("{0} is a retired or former number.")
                    )
                    where += " " + why.format(between)
        elif after and not before:
            where = tr("No whole number is free below {0}.").format(after.civic_number)
        else:
            where = tr("No whole number is free here that keeps the order and the segment's range.")
        if numbering.suffixes:
            return where + " " + tr("Make it a unit, renumber the road, or add a suffix.")
        return where + " " + tr("Make it a unit, or renumber the road.")

    def _refuse(self, rows: list[int], problem: str, road: Road | None = None) -> None:
        self.proposals.overrides.update(dict.fromkeys(rows, Proposal(road=road, problem=problem)))


def _measuring_problem(road: Road) -> str:
    if not has_stray_vertex(road):
        return ""
    text = tr("{road} has a vertex far from the rest, so it cannot be measured. Correct its line.")
    return text.format(road=road.name)


def _reaches_of(
    schemes: list[Scheme], counts: list[int], spots: Spots
) -> tuple[list[Reach], np.ndarray]:
    """Returns all the schemes' reaches, and each spot's index in them: -1 if it has no side."""
    reaches: list[Reach] = []
    firsts, hands, done = [], spots.place.hand, 0
    further = np.zeros(len(hands), int)
    for scheme, count in zip(schemes, counts):
        part = slice(done, done + count)
        done += count
        is_varied = max(map(len, scheme.reaches.values())) > 1
        if (scheme.main if is_varied else scheme.reaches[1][0]).method == "shoreline":
            hands[part] = 1  # in the water or on the land, one shore has one run of numbers
        for hand in HANDS:
            firsts.append(len(reaches))
            reaches += scheme.reaches[hand]
            if is_varied:
                indexes = scheme.reach_indexes(hand, spots.place.measure[part])
                further[part] += indexes * (hands[part] == hand)
    sides = 2 * np.repeat(np.arange(len(schemes)), counts) + (hands < 0)
    return reaches, np.where(hands == 0, -1, np.array(firsts)[sides] + further)
