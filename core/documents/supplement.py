"""A supplementary package: what has changed since a conversion package went to the postmaster."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ..district.buildings import TableUnits, unit_sites
from ..district.district import District
from ..errors import AddressingError
from ..language import format_number, tr
from ..model.features import Site
from ..model.site_types import site_type
from ..names.keys import name_key
from ..names.places import same_place
from ..numbering.ranges import Ranges
from ..omissions import NOTE, Omission, omission_of
from .block_ranges import blocks_of, range_text, road_ranges
from .conversion import Listing, certification, mailing_line
from .conversion_roll import RollEntry, address_order, postal_address, postal_order, roll
from .document import Block, Document, Grid, Heading, Text, long_date, without_empty_columns
from .parcels import Parcels
from .source_data import natural_key

COVER_BLANKS = ("town", "since", "certification", "enclosures")


def cover_template() -> str:
    return tr(
        "Dear Postmaster,\n\n"
        "{town} has made changes since its address conversion package of {since}. We ask the "
        "Postal Service to adopt them for the mail.\n\n"
        "{certification}\n\n"
        "{enclosures}\n\n"
        "Please write to us once the changes are adopted, with the day from which they may be "
        "used.\n\n"
        "Sincerely,"
    )


class AddressChange(NamedTuple):
    """`old` is None for a new address, and `new` for one that is withdrawn."""

    old: Site | None
    new: Site | None


class RoadChange(NamedTuple):
    name: str
    what: str
    old_numbers: str
    new_numbers: str


class _BlockSide(NamedTuple):
    """One side of a block, with the places of its lowest and its highest number."""

    low: int
    high: int
    is_left: bool  # facing rising numbers
    start: tuple[float, float]
    end: tuple[float, float]


class Supplement:
    """The differences between what was approved at the last package, and what is approved now.

    A feature has the same fid in `before` and `after`. Raises if nothing differs.
    """

    def __init__(
        self, before: District, after: District, ranges: Ranges, since: date, units: TableUnits
    ) -> None:
        self._after, self._since = after, long_date(since)
        self.addresses = _address_changes(before, after, units)
        self.roads = list(_road_changes(before, after, ranges))
        if not (self.addresses or self.roads):
            text = tr("No approved address, road name or range has changed since {day}.")
            raise AddressingError(text.format(day=self._since))

    @property
    def summary(self) -> str:
        counts = tr("Changes since {0}. Addresses: {1:,}. Roads: {2:,}.")
        needed = (
            tr("A road has changed, so the list of roads and the range map go too.")
            if self.roads
            else tr("The letter and the list are all that the post office needs.")
        )
        return f"{counts.format(self._since, len(self.addresses), len(self.roads))} {needed}"

    def cover_values(self, town: str, is_draft: bool) -> dict[str, str]:
        enclosures = (
            tr(
                "With this letter comes the list of changes to addresses ({0}) and to roads ({1}). "
                "The alphabetical list of roads with their ranges and the intersection range map "
                "are enclosed too, and replace those that you have."
            )
            if self.roads
            else tr(
                "With this letter comes the list of changed addresses ({0}). No road’s name, "
                "range or direction of numbering has changed."
            )
        )
        counts = map(format_number, (len(self.addresses), len(self.roads)))
        return {
            "town": town or tr("Our community"),
            "since": self._since,
            "certification": certification(is_draft),
            "enclosures": enclosures.format(*counts),
        }

    def listing(self, parcels: Parcels) -> tuple[Listing, list[RollEntry], list[Omission]]:
        """Returns the list of changes, the entries of the new addresses, and the unknown owners."""
        rows, entries, omissions = [], [], []
        for old, new in self.addresses:
            for entry in roll(self._after, filter(None, [new or old]), parcels)[0]:
                what = tr("Changed") if old and new else tr("New") if new else tr("Withdrawn")
                # A house that the last package missed may still have its rural route.
                was = postal_address(entry.parcel, entry.site.postcode)
                was = _line(old, new) if old else "" if entry.is_unchanged else was
                now = _line(new, old) if new else ""
                owner = entry.parcel.owner
                rows.append((what, was, now, owner, entry.lot, mailing_line(entry.parcel)))
                entries += [entry] if new else []
                if new and parcels and not owner:
                    reason = entry.problem or tr("Its lot has no owner’s name.")
                    omissions.append(omission_of(new, reason, NOTE))
        rows.sort(key=lambda row: postal_order(row[1]))
        header = (tr("Type of change"), tr("Old address"), tr("New address"), tr("Owner"))
        grid = Grid((*header, tr("Map and lot"), tr("Mailing address")), rows)
        name = "2-old-to-new-addresses"
        sheets = {name: grid}
        blocks: list[Block] = [
            without_empty_columns(grid) if rows else Text(tr("No address has changed."))
        ]
        if self.roads:
            header = (tr("Road"), tr("Type of change"), tr("Old numbers"), tr("New numbers"))
            sheets["changed-roads"] = Grid(header, self.roads)
            blocks += [Heading(tr("Roads")), sheets["changed-roads"]]
        subtitle = tr("Changes since the package of {day}").format(day=self._since)
        document = Document(tr("Old and new addresses"), blocks, subtitle, landscape=True)
        return Listing(name, document, sheets), entries, omissions


def _address_changes(before: District, after: District, units: TableUnits) -> list[AddressChange]:
    """Returns the changes by road and number. A point that is moved or redrawn is no change."""
    olds, news = map(_postal_sites, (before, after))
    pairs = [(olds.get(fid), news.get(fid)) for fid in olds | news]
    added = {_key(new) for old, new in pairs if new and not old}
    kept = {_key(new) for old, new in pairs if old and new and _key(old) == _key(new)}
    unchanged = kept | ({_key(old) for old, new in pairs if old and not new} & added)
    changes = []
    for old, new in pairs:
        if old and new:
            is_listed = name_key(old.address) != name_key(new.address) or bool(_moves(old, new))
        else:
            is_listed = bool((site := old or new) and _key(site) not in unchanged)
        if is_listed:
            changes.append(AddressChange(old, new))
            within = [unit_sites([site], units) if site else [] for site in (old, new)]
            blank = [None] * max(map(len, within))
            changes += map(AddressChange, within[0] or blank, within[1] or blank)
    return sorted(changes, key=lambda change: address_order(change.new or change.old or Site(0)))


def _postal_sites(district: District) -> dict[int, Site]:
    """Returns the addresses by fid, without those of intersections and bridges."""
    sites = (site for site in district.sites if site.civic_number and site.name)
    return {
        s.fid: s for s in sites if not site_type(district.standard, s.site_type).centreline_side
    }


def _key(site: Site) -> tuple[str, str]:
    return name_key(site.address), site.community.casefold()


def _moves(site: Site, other: Site) -> list[str]:
    """Returns a site's community and postcode where `other` has different ones, and not blanks."""
    values = (
        (role, getattr(site, role), getattr(other, role)) for role in ("community", "postcode")
    )
    return [own for role, own, its in values if own and its and not same_place(role, own, its)]


def _line(site: Site, other: Site | None) -> str:
    return ", ".join([site.address, *(_moves(site, other) if other else ())])


def _road_changes(before: District, after: District, ranges: Ranges) -> Iterator[RoadChange]:
    """Yields the roads that the range map would show differently.

    Blocks are compared, so that a segment that is only split, merged or turned round is no change.
    """
    olds, news = _sides(before, road_ranges(before)[0]), _sides(after, ranges)
    names = {road.key: road.name for district in (before, after) for road in district.network}
    renamed_from: dict[str, set[str]] = defaultdict(set)
    for segment in after.segments:
        for key in after.network.segment_keys(segment.fid):
            renamed_from[key].update(before.network.segment_keys(segment.fid))
    continued = {old for key, keys in renamed_from.items() if key not in keys for old in keys}
    for key in sorted(names, key=lambda key: natural_key(names[key])):
        old, new = olds[key], news[key]
        if not after.network.has(key):
            what = "" if key in continued else tr("The name is no longer in use")
        elif not before.network.has(key):
            formers = sorted(renamed_from[key])
            old = [side for former in formers for side in olds[former]]
            renamed = tr("Formerly {names}").format(
                names=", ".join(map(names.__getitem__, formers))
            )
            what = renamed if formers else tr("New road")
        elif _is_reversed(old, new):
            what = tr("Numbered from the other end")
        elif sorted(side[:3] for side in old) != sorted(side[:3] for side in new):
            what = tr("Its ranges have changed")
        else:
            what = ""
        if what:
            numbers = (range_text([n for side in sides for n in side[:2]]) for sides in (old, new))
            yield RoadChange(names[key], what, *numbers)


def _sides(district: District, ranges: Ranges) -> dict[str, list[_BlockSide]]:
    """Returns the sides that have a range, by the `name_key` of their road."""
    sides = defaultdict(list)
    for block in blocks_of(district, ranges)[0]:
        for is_left, name, ends in zip((True, False), block.names, block.ranges):
            if ends:
                rises = ends[0] <= ends[1]
                start, end = map(tuple, block.xy[[0, -1] if rises else [-1, 0]].tolist())
                hand = min(ends) == max(ends) or is_left == rises  # one number has no direction
                sides[name_key(name)].append(_BlockSide(min(ends), max(ends), hand, start, end))
    return sides


def _is_reversed(old: Sequence[_BlockSide], new: Sequence[_BlockSide]) -> bool:
    """Whether the lowest and the highest number have changed ends."""
    old, new = ([side for side in sides if side.low < side.high] for sides in (old, new))
    if not (old and new):
        return False
    (old_low, old_high), (low, high) = (
        (min(sides).start, max(sides, key=lambda side: side.high).end) for sides in (old, new)
    )
    same_way = math.dist(old_low, low) + math.dist(old_high, high)
    return math.dist(old_low, high) + math.dist(old_high, low) < same_way
