"""Learns an office's habits, by hiding a sample of its addresses and asking for them again."""

from __future__ import annotations

import math
import zlib
from collections.abc import Callable, Hashable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...district.district import District
from ...model.features import Site
from ...model.table import Table
from ...network.road import Road
from ...progress import Progress, no_progress, sub_progress
from ..results import Proposals
from .nearby import MOST_ROADS, WIDE, nearby
from .neighbour_evidence import EVERY_NUMBER, own_rows
from .road_evidence import road_evidence
from .steps import counts_by_fours
from .weights import NUMBER_WEIGHTS, ROAD_WEIGHTS, STARTING, UNLEARNED, Examples, Habits, fitted

FEWEST_ADDRESSES = 50  # with fewer, addresses say nothing about which road a point is on
# These bound the work, whatever the size of the layer.
_MOST_NAMES, _MOST_SITES, _MOST_SITES_OF_A_NAME = 200, 12_000, 1500
_ROAD_QUESTIONS, _NUMBER_QUESTIONS = 3000, 1000
_FOLDS = 5
_FURTHEST = 300.0  # an address further from its road shows a fault in the layers, not a habit
# New addresses are often a road's first, so one question in so many hides all of its road's.
_AS_NEW_ROAD = 30
_ROAD_FIRMNESS = 6.0
_NUMBER_FIRMNESS = np.array([4.0 if name == "constant" else 8.0 for name in NUMBER_WEIGHTS])

Propose = Callable[..., Proposals]  # `proposals.propose`, which itself needs the habits


class Known(NamedTuple):
    """An address that the office gave."""

    site: Site
    road: Road
    has_access: bool
    stands_for: float  # how many roads' addresses, since only some roads are sampled
    lot: int  # a fixed random number, by which it is drawn


def known_habits(district: District) -> Habits | None:
    """Returns the habits if they have been learned already, or None."""
    return district.known_statistic(_label(district))


def starting_habits(district: District) -> Habits:
    """Returns the habits that learning would start from."""
    return STARTING if len(district.sites) >= FEWEST_ADDRESSES else UNLEARNED


def learned_habits(district: District, propose: Propose, progress: Progress) -> Habits:
    """Returns the office's habits, learning them if need be. Single edits do not change them."""
    return district.cached_statistic(
        _label(district), lambda: adapted(district, STARTING, propose, progress)
    )


def adapted(
    district: District, start: Habits, propose: Propose, progress: Progress = no_progress
) -> Habits:
    """Returns `start` adjusted to the office's addresses, or `UNLEARNED` if they are too few."""
    start, sample = start._replace(parcels=district.parcels()), sample_of(district)
    if len(sample) < FEWEST_ADDRESSES:
        return UNLEARNED._replace(parcels=start.parcels)
    progress(0.1)
    sampled = dict.fromkeys(known.road for known in sample)
    start = start._replace(by_fours=counts_by_fours(district, sampled))
    roads = road_examples(district, start, sample)
    # Rounded, so that the last digits of a projection make no difference.
    start = start._replace(road_weights=fitted(roads, start.road_weights, _ROAD_FIRMNESS).round(3))
    numbers = number_examples(district, start, sample, propose, sub_progress(progress, 0.4, 1))
    return start._replace(
        number_weights=fitted(numbers, start.number_weights, _NUMBER_FIRMNESS).round(3),
        within_reach=round(_share_within_reach(district, sample), 3),
    )


def sample_of(
    district: District, most_names: int = _MOST_NAMES, most_sites: int = _MOST_SITES
) -> list[Known]:
    """Returns the addresses of some roads, drawn by name so that the rows' order does not matter.

    A road with more addresses is likelier to be drawn.
    """
    if len(district.sites) < FEWEST_ADDRESSES:
        return []
    sizes = {key: _own_count(district, key) for key in district.network.name_keys()}
    ranks = {
        key: (_lot(key) + 1) / 2**32 / math.sqrt(size)
        for key, size in sizes.items()
        if 0 < size <= _MOST_SITES_OF_A_NAME
    }
    keys = sorted(ranks, key=ranks.__getitem__)
    count = min(most_names, int((np.cumsum([sizes[key] for key in keys]) <= most_sites).sum()))
    cut_off = ranks[keys[count]] if count < len(keys) else 1.0
    sample = []
    for key in keys[:count]:
        stands_for = max(1.0, 1 / (cut_off * math.sqrt(sizes[key])))
        for road in district.network.named(key):
            road_sites, rows = district.road_sites(road), own_rows(district, road)
            for row in rows[road_sites.place.offset[rows] <= _FURTHEST].tolist():
                site, has_access = road_sites.sites[row], bool(road_sites.has_access[row])
                lot = _lot(f"{site.number} {key}")
                sample.append(Known(site, road, has_access, stands_for, lot))
    return sample


def road_examples(
    district: District, habits: Habits, sample: list[Known], most: int = _ROAD_QUESTIONS
) -> Examples:
    """Asks which road each of `most` addresses is on, with that address hidden."""
    asked, xy = _road_questions(sample, most)
    evidence = np.zeros((len(asked), MOST_ROADS, len(ROAD_WEIGHTS)))
    answers = np.full((len(asked), MOST_ROADS), -1)
    near = nearby(district, xy, WIDE)
    near = near.take(near.contested())
    if len(near.rows):
        pairs = zip(near.rows.tolist(), near.road_ids.tolist())
        is_right = np.array([near.roads[i].key == asked[row].road.key for row, i in pairs])
        numbers = np.array([k.site.number if k.lot % _AS_NEW_ROAD else EVERY_NUMBER for k in asked])
        cells = near.rows, np.arange(len(near.rows)) - near.nearest
        evidence[cells] = road_evidence(district, habits, xy, near, numbers[near.rows] * is_right)
        answers[cells] = is_right
    usable = (answers == 1).any(axis=1) & (answers == 0).any(axis=1)
    return Examples(evidence[usable], answers[usable], np.ones(usable.sum()))


def number_examples(
    district: District,
    habits: Habits,
    sample: list[Known],
    propose: Propose,
    progress: Progress = no_progress,
) -> Examples:
    """Asks for the numbers of a fifth of the addresses at a time.

    Only those that get the right road count, since the confidence multiplies by the chance of that.
    The options are "close", whose evidence is the proposal's, and "not close", which has none.
    """
    roads = dict.fromkeys(known.road for known in sample)
    pairs = ((road, site) for road in roads for site in district.road_sites(road).sites)
    sites = {site.fid: (road, site) for road, site in pairs if not site.is_computed}
    evidence, is_close, counts = [], [], []
    trial: District | None = None
    # A small office needs every address asked for, or chance sets the level of its confidence.
    rounds = min(_FOLDS, math.ceil(_FOLDS * _NUMBER_QUESTIONS / len(sample)))
    for fold in range(rounds):
        asked = {k.site.fid: k for k in sample if k.lot % _FOLDS == fold}
        gone = {(known.road, known.site.number) for known in asked.values()}
        rest = (site for road, site in sites.values() if (road, site.number) not in gone)
        earlier, trial = trial, replace(district, sites=Table.of(Site, rest, district.sites.roles))
        trial.network = district.network
        if earlier:
            trial.keep_statistics_of(earlier)
        points = Table.of(Site, (_position_of(known.site) for known in asked.values()))
        stage = sub_progress(progress, fold / rounds, (fold + 1) / rounds)
        proposals = propose(trial, points, progress=stage, habits=habits)
        errors = np.abs(proposals.numbers - [known.site.number for known in asked.values()])
        table = np.zeros((len(asked), len(NUMBER_WEIGHTS)))
        for rows, weighed in proposals.evidence:
            table[rows] = weighed
        usable = (proposals.numbers > 0) & table.any(axis=1)
        answers = zip(proposals, asked.values())
        usable &= [p.road is not None and p.road.key == known.road.key for p, known in answers]
        evidence.append(table[usable])
        is_close.append(((errors <= 10) & (errors % 2 == 0))[usable])
        counts.append(np.array([known.stands_for for known in asked.values()])[usable])
    table, close, count = map(np.concatenate, (evidence, is_close, counts))
    return Examples(
        np.stack([table, np.zeros_like(table)], axis=1),
        np.column_stack([close, ~close]).astype(int),
        count * len(count) / max(1, count.sum()),
    )


def _road_questions(sample: list[Known], most: int) -> tuple[list[Known], np.ndarray]:
    """Returns at most so many of the addresses that have no access point, and their positions."""
    asked = [known for known in sample if not known.has_access]
    asked = sorted(asked, key=lambda known: known.lot / known.stands_for)[:most]
    return asked, np.array([(known.site.x, known.site.y) for known in asked]).reshape(-1, 2)


def _share_within_reach(district: District, sample: list[Known]) -> float:
    """Returns the share of addresses whose own road is near enough to be weighed at all.

    The chances of a point's roads add up to 1, so they leave the other addresses out of account.
    """
    asked, xy = _road_questions(sample, _ROAD_QUESTIONS)
    near = nearby(district, xy, WIDE)
    pairs = zip(near.rows.tolist(), near.road_ids.tolist())
    found = {row for row, i in pairs if near.roads[i].key == asked[row].road.key}
    return (len(found) + 1) / (len(asked) + 1)


def _own_count(district: District, key: str) -> int:
    """Returns how many sites of a road name do not have a computed number."""
    return district.sites.values("confidence", district.site_fids(key)).count(None)


def _label(district: District) -> Hashable:
    return "habits", district.parcels  # so that they are learned again with another parcel layer


def _position_of(site: Site) -> Site:
    return Site(site.fid, site.x, site.y, access_lon=site.access_lon, access_lat=site.access_lat)


def _lot(text: str) -> int:
    # Multiplied, since the checksums of texts that are alike are alike in their low bits.
    return zlib.crc32(text.encode()) * 0x9E3779B97F4A7C15 >> 32 & 0xFFFFFFFF
