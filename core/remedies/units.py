"""Tells apart the homes on one lot that share an address, by making them its units."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import count

from ..checks.collector import oldest_first
from ..checks.finding import Finding
from ..district.district import District
from ..district.same_address import duplicates_of, sharing_number
from ..editing.addresses.renumber import readdress
from ..editing.addresses.units import has_bare_units
from ..editing.plan import Plan, combined
from ..language import tr
from ..model.features import Site
from ..model.subaddresses import unit_key
from .remedy import Candidate, Cost

_NEXT_DOOR = 60.0  # metres, within which homes of one address are on one lot


def unit_candidates(district: District, finding: Finding) -> Iterator[Candidate]:
    """Yields the plan in which the oldest keeps the bare address, and the others get units."""
    if finding.code not in ("duplicate-address", "stacked-points"):
        return
    site = district.sites[finding.sites[0]]
    homes = [site]
    others = [] if site.unit else duplicates_of(district, site)
    for home in homes:
        homes += [other for other in others if other not in homes and _on_one_lot(home, other)]
    if len(homes) > 1:
        label = tr("Make the {count} homes into units").format(count=len(homes))
        doubt = tr("Check the units against the doors.")
        yield Candidate(Cost.UNITS, label, partial(_as_units, district, homes), doubt)


def _on_one_lot(one: Site, other: Site) -> bool:
    # Each home of a condominium may have a parcel of its own.
    return bool(one.parcel and one.parcel == other.parcel) or one.distance_to(other) <= _NEXT_DOOR


def _as_units(district: District, homes: list[Site]) -> Plan:
    first, *rest = sorted(homes, key=lambda home: oldest_first(home.fid))
    rest.sort(key=first.distance_to)
    used = {unit_key(other.unit) for other in sharing_number(district, first)}
    word = "" if has_bare_units(district) else "Unit "
    free = (f"{word}{number}" for number in count(2) if unit_key(str(number)) not in used)
    plans = (
        readdress(
            district, home, {"unit": unit, "number_text": home.number_text}, tr("Made a unit")
        )
        for home, unit in zip(rest, free)
    )
    return combined("", plans)
