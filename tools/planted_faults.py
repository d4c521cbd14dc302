"""Measures the number checks on real places.

    python tools/planted_faults.py ROADS ADDRESSES [ROADS ADDRESSES ...]

On each road with eight addresses or more, one number is spoilt: moved to the other parity, made
the same as another on the road, or given an extra digit. It is found if a finding about numbers
then sits on that point. Five rounds are run, each spoiling other numbers.
"""

from __future__ import annotations

import os
import random
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np
import shapely
from hidden_addresses import read_place
from qgis.core import QgsApplication

from civic_addressing.core.checks.addresses.fishbone import NUMBER_FAULTS
from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.district.district import District
from civic_addressing.core.model.features import Kind, Site

ROUNDS = 5


def flagged(place: District) -> set[int]:
    """The sites on whose spot a finding about numbers sits."""
    spots = [
        finding.xy for finding in check_all(place) if finding.code in NUMBER_FAULTS and finding.xy
    ]
    return set(
        place.index(Kind.SITES).pairs(shapely.points(np.reshape(spots, (-1, 2))), 0.5)[1].tolist()
    )


def spoilt(place: District, seed: int) -> Iterator[tuple[str, Site]]:
    chance = random.Random(seed)
    for key in place.network.name_keys():
        holders = defaultdict(list)
        for residents in map(place.road_sites, place.network.named(key)):
            for site, offset in zip(residents.sites, residents.place.offset):
                if site.number and not site.number_text and offset <= 300:
                    holders[site.number].append(site)
        houses = [sites[0] for _, sites in sorted(holders.items()) if len(sites) == 1]
        if len(houses) >= 8:
            site, other = chance.sample(houses, 2)
            slips = {
                "parity": site.number + 1,
                "repeat": other.number,
                "digit": 1000 + 10 * site.number + site.number % 2,
            }
            how = chance.choice(sorted(slips))
            yield how, site._replace(number=slips[how])


def report(place: District) -> str:
    planted: Counter[str] = Counter()
    found: Counter[str] = Counter()
    for seed in range(ROUNDS):
        faults, twin = list(spoilt(place, seed)), place.copy()
        twin.update(Kind.SITES, [site for _, site in faults])
        marked = flagged(twin)
        planted.update(how for how, _ in faults)
        found.update(how for how, site in faults if site.fid in marked)
    each = ", ".join(f"{how} {found[how] / count:.1%}" for how, count in sorted(planted.items()))
    return (
        f"{planted.total()} planted, {found.total() / planted.total():.1%} found ({each}); "
        f"{len(flagged(place)) / len(place.sites):.1%} of the untouched points flagged"
    )


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    for roads, points in zip(sys.argv[1::2], sys.argv[2::2]):
        print(points, report(read_place(roads, points)), sep="\n")
