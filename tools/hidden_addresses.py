"""Measures the learned scheme on real places, and fits the weights that learning starts from.

    python tools/hidden_addresses.py [--fit | --order] ROADS ADDRESSES [ROADS ADDRESSES ...]

Each fifth of a place's addresses is hidden in turn, and asked for again from position alone.
Given one place, it measures the plugin as it is. Given several, it measures each from starting
weights that are fitted on the others only. With --fit it prints starting weights fitted on them
all, for core/numbering/habits/weights.py. With --order it counts the proposals that change when
others are accepted.
"""

from __future__ import annotations

import os
import sys
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np
import plugin_package  # noqa: F401
from qgis.core import QgsApplication, QgsCoordinateTransformContext, QgsVectorLayer

from civic_addressing.core.district.district import District
from civic_addressing.core.layers.project.layer_guessing import fields_of
from civic_addressing.core.layers.reading.loading import load
from civic_addressing.core.layers.reading.reader import Source
from civic_addressing.core.model.features import Kind, Site
from civic_addressing.core.model.table import Table
from civic_addressing.core.names.keys import name_key
from civic_addressing.core.numbering.habits import learning
from civic_addressing.core.numbering.habits.weights import (
    JUDGED,
    NUMBER_WEIGHTS,
    ROAD_WEIGHTS,
    STARTING,
    Examples,
    Habits,
    fitted,
)
from civic_addressing.core.numbering.proposals import propose, propose_one
from civic_addressing.core.numbering.results import Proposal
from civic_addressing.core.records.book import Book
from civic_addressing.core.standards.loader import built_in

BANDS = (0, 0.5, 0.7, 0.9, 1.01)


def read_place(roads: str, addresses: str) -> District:
    """Either path may be "", for a place that has only the other layer."""
    paths = {Kind.ROADS: roads, Kind.SITES: addresses}
    layers = {kind: QgsVectorLayer(path) for kind, path in paths.items() if path}
    sources = {
        kind: Source(
            kind,
            layer.source(),
            layer,
            layer.fields(),
            layer.crs(),
            fields_of(kind, layer, layers.get(Kind.ROADS)),
        )
        for kind, layer in layers.items()
    }
    return load(sources, built_in("learned"), Book(), QgsCoordinateTransformContext()).district


def folds(place: District) -> Iterator[tuple[District, list[Site]]]:
    """The place without a fifth of its addresses, and those. Each lies within 300 m of its road."""
    addresses: dict[tuple[str, int], list[Site]] = {}
    for road in place.network:
        residents = place.road_sites(road)
        for site, offset in zip(residents.sites, residents.place.offset):
            if (
                site.number
                and not site.number_text
                and offset <= 300
                and name_key(site.name) == road.key
            ):
                addresses.setdefault((road.key, site.number), []).append(site)
    for fold in range(5):
        hidden = [
            sites for key, sites in addresses.items() if zlib.crc32(f"{key}".encode()) % 5 == fold
        ]
        gone = {site.fid for sites in hidden for site in sites}
        rest = replace(
            place,
            sites=Table.of(Site, (s for s in place.sites if s.fid not in gone), place.sites.roles),
        )
        rest.network = place.network
        yield rest, [sites[0] for sites in hidden]


def marks(place: District, start: Habits) -> np.ndarray:
    """A row for each hidden address: right road, close, exact, road doubted, and confidence."""
    rows = []
    for rest, hidden in folds(place):
        points = Table.of(Site, (Site(site.fid, site.x, site.y) for site in hidden))
        habits = learning.adapted(rest, start, propose)
        for site, proposal in zip(hidden, propose(rest, points, habits=habits)):
            on_road = bool(proposal.road) and proposal.road.key == name_key(site.name)
            error = abs(proposal.number - site.number) if on_road and proposal.number else 999
            is_close, is_doubted = error <= 10 and not error % 2, bool(proposal.alternative)
            rows.append((on_road, is_close, not error, is_doubted, proposal.confidence))
    return np.array(rows, float)


def report(rows: np.ndarray) -> str:
    road, close, exact, doubted, confidence = rows.T
    lines = [
        f"{len(rows)} hidden: road {road.mean():.1%}, close {close.mean():.1%}, "
        f"exact {exact.mean():.1%}, mean confidence {confidence.mean():.1%}",
        f"  road doubted for {doubted.mean():.0%} of all, "
        f"and {doubted[road == 0].mean():.0%} of those on the wrong road",
    ]
    for low, high in pairwise(BANDS):
        if (band := (low <= confidence) & (confidence < high)).any():
            lines.append(
                f"  confidence from {low}: {band.sum()}, mean {confidence[band].mean():.0%}, "
                f"close {close[band].mean():.0%}"
            )
    return "\n".join(lines)


def examples(place: District) -> tuple[Examples, Examples]:
    """The questions about roads and about numbers that a place answers."""
    sample = learning.sample_of(place, 2000, 50_000)
    return (
        learning.road_examples(place, STARTING, sample, len(sample)),
        learning.number_examples(place, STARTING, sample, propose),
    )


def pooled(places: list[Examples]) -> Examples:
    """The examples of all places, with those of a small place counting for more each."""
    evidence, answers, _ = map(np.concatenate, zip(*places))
    counts = [place.counts * (1000 / len(place.counts)) ** 0.5 for place in places]
    return Examples(evidence, answers, np.concatenate(counts))


def fit(places: list[tuple[Examples, Examples]]) -> Habits:
    """Fits from zero, so that nothing carries over from the places behind the present weights."""
    roads, numbers = (pooled(list(kind)) for kind in zip(*places))
    judged = np.array([JUDGED.get(name, 0.0) for name in ROAD_WEIGHTS])
    firmness = np.array([1e6 if name in JUDGED else 3.0 for name in ROAD_WEIGHTS])
    return STARTING._replace(
        road_weights=fitted(roads, judged, firmness),
        number_weights=fitted(numbers, np.zeros(len(NUMBER_WEIGHTS)), 2.0),
    )


def print_weights(places: dict[str, District]) -> None:
    habits = fit([examples(place) for place in places.values()])
    for names, weights in zip((ROAD_WEIGHTS, NUMBER_WEIGHTS), habits):
        rows = (f'    "{n}": {w:.2f},' for n, w in zip(names, weights) if n not in JUDGED)
        print(*rows, "", sep="\n")


def print_measures(places: dict[str, District]) -> None:
    every = {name: examples(place) for name, place in places.items() if len(places) > 1}
    for name, place in places.items():
        others = [found for other, found in every.items() if other != name]
        print(name, report(marks(place, fit(others) if others else STARTING)), sep="\n")


def change_of(old: Proposal, new: Proposal, accepted: list[Proposal]) -> str:
    """How a proposal has changed since these others were accepted."""
    if old.road is not new.road:
        return "another road"
    if old.number == new.number:
        return "the same"
    if old.number and old.reach:
        for other in accepted:
            ahead = (other.measure - old.measure) * old.reach.direction
            rise = (other.number or 0) - old.number
            if other.road is old.road and rise % 2 == 0 and ahead * rise <= 0:
                return "taken, or out of sequence"
    return "another number"


def print_order(places: dict[str, District]) -> None:
    """Accepts half of a fifth of the addresses one by one, then reopens and asks for the rest."""
    for name, place in places.items():
        rest, hidden = next(folds(place))
        spots = [Site(site.fid, site.x, site.y) for site in hidden]
        first = [propose_one(rest, spot) for spot in spots]
        changes: Counter[str] = Counter()
        accepted: list[Proposal] = []
        for spot, old in zip(spots[::2], first[::2]):
            new = propose_one(rest, spot)
            changes[change_of(old, new, accepted)] += 1
            if new.number and new.road:
                given = {"number": new.number, "name": new.road.name, "confidence": new.confidence}
                rest.update(Kind.SITES, [spot._replace(**given)])
                accepted.append(new)
        reopened = replace(rest)
        reopened.network = rest.network
        for spot, old in zip(spots[1::2], first[1::2]):
            changes[change_of(old, propose_one(reopened, spot), accepted)] += 1
        print(name, dict(changes))


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    paths = [argument for argument in sys.argv[1:] if not argument.startswith("--")]
    given = {points: read_place(roads, points) for roads, points in zip(paths[::2], paths[1::2])}
    {"--fit": print_weights, "--order": print_order}.get(sys.argv[1], print_measures)(given)
