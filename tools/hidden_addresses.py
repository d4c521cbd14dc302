"""Measures the learned scheme on real places, and fits the weights that choose a road.

    python tools/hidden_addresses.py [--fit] ROADS ADDRESSES [ROADS ADDRESSES ...]

Each fifth of a place's addresses is hidden in turn, and asked for again from position alone.
With --fit it prints weights for core/numbering/road_evidence.py, and how well they carry over to a
place that had no part in fitting them.
"""

from __future__ import annotations

import os
import sys
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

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
from civic_addressing.core.numbering.proposals import propose
from civic_addressing.core.numbering.road_choice import grouped, nearby
from civic_addressing.core.numbering.road_evidence import NAMES, evidence
from civic_addressing.core.records.book import Book
from civic_addressing.core.standards.loader import built_in


def read_place(roads: str, addresses: str) -> District:
    layers = {Kind.ROADS: QgsVectorLayer(roads), Kind.SITES: QgsVectorLayer(addresses)}
    sources = {
        kind: Source(
            kind,
            layer.source(),
            layer,
            layer.fields(),
            layer.crs(),
            fields_of(kind, layer, layers[Kind.ROADS]),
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


def answers(place: District) -> list[tuple[Site, Any]]:
    found = []
    for rest, hidden in folds(place):
        found += zip(hidden, propose(rest, Table.of(Site, (Site(s.fid, s.x, s.y) for s in hidden))))
    return found


def marks(site: Site, proposal: Any) -> dict[str, bool]:
    on_road = bool(proposal.road) and proposal.road.key == name_key(site.name)
    error = abs(proposal.number - site.number) if on_road and proposal.number else 999
    return {"road": on_road, "close": error <= 10 and not error % 2, "exact": not error}


def report(found: list[tuple[Site, Any]]) -> str:
    tally: Counter[str] = Counter()
    for pair in found:
        tally.update(marks(*pair))
    lines = [
        f"{len(found)} hidden: " + ", ".join(f"{k} {n / len(found):.1%}" for k, n in tally.items())
    ]
    for low, high in ((0, 0.5), (0.5, 0.8), (0.8, 1.01)):
        band = [marks(*pair)["close"] for pair in found if low <= pair[1].confidence < high]
        lines.append(
            f"  confidence from {low}: {len(band)}, of which close {np.mean(band or 0):.0%}"
        )
    return "\n".join(lines)


def contests(place: District) -> tuple[np.ndarray, np.ndarray]:
    """By hidden address and rival road: the evidence, and 1 if right, 0 if wrong, -1 if absent."""
    tables, truths = [], []
    for rest, hidden in folds(place):
        xy = np.array([(site.x, site.y) for site in hidden])
        rows, road_ids, distances, roads = nearby(rest, xy, True)
        ranks = np.arange(len(rows)) - np.searchsorted(rows, rows)
        table, truth = np.zeros((len(xy), 8, len(NAMES))), np.full((len(xy), 8), -1)
        for road_id, pairs in grouped(road_ids):
            table[rows[pairs], ranks[pairs]] = evidence(
                rest, roads[road_id], xy[rows[pairs]], distances[pairs]
            )
            truth[rows[pairs], ranks[pairs]] = [
                name_key(hidden[r].name) == roads[road_id].key for r in rows[pairs]
            ]
        tables.append(table[(truth == 1).any(axis=1)])
        truths.append(truth[(truth == 1).any(axis=1)])
    return np.concatenate(tables), np.concatenate(truths)


def fit(places: list[tuple[np.ndarray, np.ndarray]]) -> np.ndarray:
    """Newton's method on a conditional logit, with a small place counting for more a head."""
    table, truth = (np.concatenate(part) for part in zip(*places))
    say = np.concatenate([np.full(len(t), (1000 / len(t)) ** 0.5) for _, t in places])
    right, weights = table[np.arange(len(table)), truth.argmax(axis=1)], np.zeros(len(NAMES))
    for _ in range(25):
        odds = np.exp(np.where(truth < 0, -np.inf, (table - right[:, None]) @ weights))
        chances = odds / odds.sum(axis=1, keepdims=True)
        expected = np.einsum("nr,nrf->nf", chances, table)
        spread = table - expected[:, None]
        curve = np.einsum("nr,nrf,nrg->fg", chances * say[:, None], spread, spread) + np.eye(
            len(NAMES)
        )
        weights += 0.7 * np.linalg.solve(curve, say @ (right - expected) - weights)
    return weights


def chosen_rightly(contest: tuple[np.ndarray, np.ndarray], weights: np.ndarray) -> float:
    table, truth = contest
    best = np.where(truth < 0, -np.inf, table @ weights).argmax(axis=1)
    return float((truth[np.arange(len(best)), best] == 1).mean())


def main(arguments: list[str]) -> None:
    paths = [argument for argument in arguments if argument != "--fit"]
    places = {points: read_place(roads, points) for roads, points in zip(paths[::2], paths[1::2])}
    if "--fit" not in arguments:
        for name, place in places.items():
            print(name, report(answers(place)), sep="\n")
        return
    every = {name: contests(place) for name, place in places.items()}
    weights = fit(list(every.values()))
    print(*(f'    "{name}": {weight:.2f},' for name, weight in zip(NAMES, weights)), sep="\n")
    for name, own in every.items():
        others = fit([contest for other, contest in every.items() if other != name] or [own])
        print(
            f"{name}: {chosen_rightly(own, weights):.1%}; fitted elsewhere {chosen_rightly(own, others):.1%}"
        )


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    main(sys.argv[1:])
