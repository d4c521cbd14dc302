"""Measures the number checks on real places.

    python tools/planted_faults.py ROADS ADDRESSES [ROADS ADDRESSES ...]

On each road with eight addresses or more, one number is spoilt: moved to the other parity, made
the same as another on the road, or given an extra digit. It is found if a finding about numbers
then sits on that point. Five rounds are run, each spoiling other numbers.

Some of these changes make no fault, so the share is given both with them and without. They are:
a number on the wrong side that is moved to the right parity; the number of a house on another
town's road of that name; and any change to a shed or the like, whose number is not an address.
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
from civic_addressing.core.district.same_address import in_one_community
from civic_addressing.core.model.features import Kind, Site
from civic_addressing.core.model.in_use import is_in_use

ROUNDS = 5


def flagged(place: District) -> set[int]:
    """The sites on whose spot a finding about numbers sits."""
    spots = [
        finding.xy for finding in check_all(place) if finding.code in NUMBER_FAULTS and finding.xy
    ]
    return set(
        place.index(Kind.SITES).pairs(shapely.points(np.reshape(spots, (-1, 2))), 0.5)[1].tolist()
    )


def on_wrong_side(place: District) -> set[int]:
    findings = (finding for finding in check_all(place) if finding.code == "wrong-parity")
    return {fid for finding in findings for fid in finding.sites[: finding.blamed]}


def spoilt(place: District, seed: int, wrong_side: set[int]) -> Iterator[tuple[str, Site, bool]]:
    """Yields how each site is spoilt, the spoilt site, and whether that makes a fault."""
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
            is_harmless = {
                "parity": site.fid in wrong_side,
                "repeat": not in_one_community(place, site, other),
                "digit": False,
            }
            is_fault = is_in_use(place.standard, site) and not is_harmless[how]
            yield how, site._replace(number=slips[how]), is_fault


def report(place: District) -> str:
    planted: Counter[str] = Counter()
    found: Counter[str] = Counter()
    true_faults: list[bool] = []  # whether each was found
    wrong_side = on_wrong_side(place)
    for seed in range(ROUNDS):
        faults, twin = list(spoilt(place, seed, wrong_side)), place.copy()
        twin.update(Kind.SITES, [site for _, site, _ in faults])
        marked = flagged(twin)
        planted.update(how for how, _, _ in faults)
        found.update(how for how, site, _ in faults if site.fid in marked)
        true_faults += [site.fid in marked for _, site, is_fault in faults if is_fault]
    each = ", ".join(f"{how} {found[how] / count:.1%}" for how, count in sorted(planted.items()))
    return (
        f"{planted.total()} planted, {found.total() / planted.total():.1%} found ({each}); "
        f"{len(true_faults)} of them faults, {np.mean(true_faults):.1%} found; "
        f"{len(flagged(place)) / len(place.sites):.1%} of the untouched points flagged"
    )


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    for roads, points in zip(sys.argv[1::2], sys.argv[2::2]):
        print(points, report(read_place(roads, points)), sep="\n")
