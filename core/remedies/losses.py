"""Tells whether a change loses information, and whose address it changes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..checks.addresses.frontage import SideRange, side_ranges
from ..checks.collector import label
from ..district.district import Change, District
from ..district.same_address import number_key, numbers_of_site, road_key, subaddress
from ..editing.segments.segment_sites import holds, sites_by_segment
from ..language import tr
from ..model.features import Segment, Site
from ..model.subaddresses import unit_key
from ..names.keys import key_parts, name_key
from ..names.places import same_place
from ..network.classes import is_impassable

# The parts of a name that tell a road from its namesake: the N of Route 12 N, the Ext of Oak St Ext.
_QUALIFIERS = ("pre_modifier", "pre_dir", "post_dir", "post_modifier")


def readdressed(before: District, after: District, changes: Iterable[Change]) -> list[Site]:
    """Returns the sites, as they were, whose number, unit, road, community or postcode changes.

    A site that had no number is not among them, and nor is one that only gains a missing place.
    """
    return [
        old
        for _, old, new in changes
        if isinstance(old, Site) and old.civic_number
        if not (isinstance(new, Site) and _is_same_address(before, old, after, new))
    ]


def losses(before: District, after: District, changes: list[Change]) -> Iterator[str]:
    """Yields a sentence on each thing that the changes lose.

    Where a road is renumbered, its ranges follow, and the old ones are no loss.
    """
    is_renumbered = any(
        isinstance(old, Site) and isinstance(new, Site) and old.number != new.number
        for _, old, new in changes
    )
    for _, old, new in changes:
        if isinstance(old, Site | Segment) and isinstance(new, Site | Segment):
            yield from _lost_parts(old, new)
        if isinstance(old, Segment) and isinstance(new, Segment) and not is_renumbered:
            yield from _range_losses(before, after, old, new)


def _is_same_address(before: District, old: Site, after: District, new: Site) -> bool:
    places = ((role, getattr(old, role), getattr(new, role)) for role in ("community", "postcode"))
    return (
        (number_key(old), subaddress(old)) == (number_key(new), subaddress(new))
        and (name_key(old.name) or road_key(before, old))
        == (name_key(new.name) or road_key(after, new))
        and all(not was or same_place(role, was, now) for role, was, now in places)
    )


def _lost_parts(old: Site | Segment, new: Site | Segment) -> Iterator[str]:
    lost = tr("{feature} would lose its “{value}”.")
    was, now = key_parts(old.name), key_parts(new.name)
    for part in _QUALIFIERS:
        if getattr(was, part) not in ("", getattr(now, part)):
            yield lost.format(feature=label(old), value=getattr(was, part))
    if isinstance(old, Site) and isinstance(new, Site):
        for role in ("unit", "floor", "building"):
            if unit_key(getattr(old, role), role) not in ("", unit_key(getattr(new, role), role)):
                yield lost.format(feature=label(old), value=getattr(old, role))
        if len(numbers_of_site(new)) < len(numbers_of_site(old)):
            yield tr("{address} has several numbers, and would keep only one.").format(
                address=old.address
            )


def _range_losses(before: District, after: District, old: Segment, new: Segment) -> Iterator[str]:
    """Yields the numbers that dispatch could find by the ranges, and would find no longer."""
    if [each[1:] for each in side_ranges([old])] == [each[1:] for each in side_ranges([new])]:
        return
    fids = [f for key in after.network.segment_keys(new.fid) for f in after.network.fids_named(key)]
    remaining = sorted(side_ranges(after.segments.many(fids)), key=lambda each: each.low)
    is_closed = is_impassable(before.standard, old.road_class)  # so its range only misleads
    for side_range in side_ranges([] if is_closed else [old]):
        if number := _first_not_held(side_range, remaining):
            text = tr("No range of {road} would hold {number} any more.")
            yield text.format(road=label(old), number=side_range.labels(number)[0])
    for road in before.network.roads_of(old.fid):
        for placed in sites_by_segment(before, road).get(old.fid, ()):
            site, side, number = placed.site, placed.side, placed.number
            stays = number and side and after.sites.get(site.fid) == site
            if stays and holds(old, side, number) and not holds(new, side, number):
                text = tr("{address} would no longer be in the range of its side.")
                yield text.format(address=site.address)


def _first_not_held(wanted: SideRange, ranges: list[SideRange]) -> int:
    """Returns a number of `wanted` that none of the ranges holds, or 0. They are in order."""
    for parity in (0, 1) if wanted.parity is None else (wanted.parity,):
        number = max(1, wanted.low)
        number += (number + parity) % 2
        for each in ranges:
            if each.holds(number):
                number = each.high + 1 + (each.high + 1 + parity) % 2
        if number <= wanted.high:
            return number
    return 0
