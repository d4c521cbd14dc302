"""The lists of a conversion package, and its cover letter."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ..district.district import District
from ..language import format_number, tr
from ..model.address_lines import read_address
from ..names.keys import name_key
from ..numbering.ranges import Ranges, sides_of
from ..omissions import NOTE, Omission, omission_of
from ..records.roads import Alias
from . import sign_schedule as signs
from .block_ranges import numbers_of, range_text
from .conversion_roll import (
    RollEntry,
    postal_address,
    postal_order,
    shared_old_addresses,
)
from .document import Block, Document, Grid, Heading, Text, without_empty_columns
from .owner_names import OwnerNames
from .parcels import Parcel, Parcels
from .posting.orders import setback_rule, sign_blocks
from .posting.stages import sign_items
from .source_data import in_alphabetical_order, natural_key


class Listing(NamedTuple):
    """One list: a document to print, and the tables in it as spreadsheets."""

    name: str  # of its file, which is never translated
    document: Document
    sheets: dict[str, Grid]  # by file name


def cover_template() -> str:
    return tr(
        "Dear Postmaster,\n\n"
        "{town} has named its roads and numbered its buildings so that emergency services can find "
        "them. We ask the Postal Service to adopt these addresses for the mail.\n\n"
        "{certification}\n\n"
        "With this letter come the list of old and new addresses ({addresses}), the alphabetical "
        "list of roads with their ranges ({roads}), and the intersection range map.\n\n"
        "Please write to us once the addresses are adopted, with the day from which they may be "
        "used. We will not tell residents before we hear from you.\n\n"
        "Sincerely,"
    )


def certification(is_draft: bool) -> str:
    return (
        tr("This is a draft. It includes addresses that are not yet approved.")
        if is_draft
        else tr("We certify that the enclosed conversion list is official, complete and final.")
    )


def cover_values(town: str, addresses: int, roads: int, is_draft: bool) -> dict[str, str]:
    return {
        "town": town or tr("Our community"),
        "certification": certification(is_draft),
        "addresses": format_number(addresses),
        "roads": format_number(roads),
    }


COVER_BLANKS = ("town", "certification", "addresses", "roads")


def old_to_new(entries: Sequence[RollEntry], parcels: Parcels) -> tuple[Listing, list[Omission]]:
    """Returns the old and new addresses in route and box order, then whatever is unmatched."""
    shared = shared_old_addresses(entries)

    def problem(entry: RollEntry) -> str:
        if not entry.parcel.owner:
            return entry.problem or tr("Its lot has no owner’s name.")
        if not entry.old_address and not entry.parcel.mailing:
            return tr("Its old address is not known.")
        if entry.old_address in shared:
            return tr("Another building has the same old address.")
        return ""

    def old(entry: RollEntry) -> str:
        return entry.old_address or entry.parcel.mailing.partition("\n")[0]

    ordered = sorted(entries, key=lambda entry: postal_order(old(entry)))
    header = [tr("Old address"), tr("New address"), tr("Owner"), tr("Map and lot")]
    header += [tr("Mailing address"), tr("To resolve")]
    rows = [
        (e.old_address, e.site.address, e.parcel.owner, e.lot, mailing_line(e.parcel), problem(e))
        for e in ordered
    ]
    used = {entry.parcel._replace(shape=None) for entry in entries}
    # A vacant lot has no address either, so only those with a sign of a postal customer count.
    customers = (p._replace(shape=None) for p in parcels.all if postal_address(p) or p.address)
    unused = dict.fromkeys(parcel for parcel in customers if parcel not in used)
    no_address = tr("No new address was found for it.")
    unlinked = [(postal_address(p), "", p.owner, p.id, mailing_line(p), no_address) for p in unused]
    unlinked.sort(key=lambda row: postal_order(row[0]))
    matched = [row[:5] for row in rows if row[2] and (row[0] or row[4])]
    doubts = [row for row in rows if row[5]] + unlinked
    blocks: list[Block] = [Grid(header[:5], matched)] if matched else []
    if doubts:
        blocks += [Heading(tr("Unmatched, or to be confirmed")), Grid(header, doubts)]
    document = Document(tr("Old and new addresses"), blocks, landscape=True)
    omissions = [omission_of(e.site, row[5], NOTE) for e, row in zip(ordered, rows) if row[5]]
    omissions += [Omission(NOTE, row[3] or row[0], no_address) for row in unlinked]
    name = "2-old-to-new-addresses"
    return Listing(name, document, {name: Grid(header, rows + unlinked)}), omissions


def sites_off_the_roads(district: District, entries: Sequence[RollEntry]) -> list[Omission]:
    """Returns a note on each site with no listed road or no position.

    The post office refuses a package whose two lists disagree.
    """
    unknown = tr("Its road is not in the list of roads.")
    unplaced = tr("It has no usable geometry, so its setback is not known.")
    sites = {entry.site.fid: entry.site for entry in entries}.values()
    return [omission_of(s, unknown, NOTE) for s in sites if not district.road_keys(s.name)] + [
        omission_of(site, unplaced, NOTE) for site in sites if not site.is_placed
    ]


def road_list(district: District, ranges: Ranges) -> Listing:
    rows = []
    for road in in_alphabetical_order(district.network):
        numbers = numbers_of(road, ranges)
        low, high = min(numbers, default=None), max(numbers, default=None)
        odd, even = (range_text([n for n in numbers if n % 2 == parity]) for parity in (1, 0))
        postcodes = {segment.on(side, "postcode") for segment, side in sides_of(road)} - {""}
        places = (", ".join(road.communities), ", ".join(sorted(postcodes)))
        rows.append((road.name, low, high, odd, even, *places))
    header = (tr("Road"), tr("Low"), tr("High"), tr("Odd"), tr("Even"))
    grid = Grid((*header, tr("Community"), tr("Postcode")), rows)
    return _listing("3-roads-and-ranges", tr("Roads and their ranges"), grid)


def road_names(district: District, entries: Sequence[RollEntry]) -> Listing:
    """Returns the old and new road names that callers may use, for dispatch. It names no person."""
    moved: dict[tuple[str, str], set[int]] = defaultdict(set)
    pairs: dict[tuple[str, str], tuple[str, str, str]] = {}
    for alias in district.book.all(Alias):
        # A new name that awaits approval has already filed the one that is still in force.
        if alias.until and district.network.has(name_key(alias.road)):
            pairs[name_key(alias.name), name_key(alias.road)] = alias.name, alias.road, alias.until
    for entry in entries:
        number, listed = read_address(entry.parcel.old_address)[:2]
        for old in filter(None, (entry.former.road if entry.former else "", number and listed)):
            key = name_key(old), name_key(entry.site.name)
            if key[0] != key[1]:
                pairs.setdefault(key, (old, entry.site.name, ""))
                moved[key].add(entry.site.number or 0)
    rows = []
    for key in sorted(pairs, key=lambda key: natural_key(" ".join(key))):
        old, new, until = pairs[key]
        note = tr("The old name is still in use elsewhere.") if district.network.has(key[0]) else ""
        rows.append((old, new, range_text(moved[key] - {0}), until, note))
    header = (tr("Old name"), tr("New name"), tr("New numbers"), tr("Renamed on"), tr("Note"))
    title, empty = tr("Old and new road names"), tr("No road has changed its name.")
    return _listing("old-to-new-road-names", title, Grid(header, rows), empty)


def by_owner(entries: Sequence[RollEntry]) -> Listing:
    filed = OwnerNames(entry.parcel for entry in entries).filed
    ordered = sorted(entries, key=lambda e: (not e.parcel.owner, natural_key(filed(e.parcel))))
    rows = [(e.parcel.owner or tr("Not known"), e.site.address, e.lot) for e in ordered]
    grid = Grid((tr("Owner"), tr("Address"), tr("Map and lot")), rows)
    return _listing("addresses-by-owner", tr("Addresses by owner"), grid)


def by_road(entries: Sequence[RollEntry]) -> Listing:
    rows = []
    for entry in entries:
        site, owner = entry.site, entry.parcel.owner
        unit = f"{site.building} {site.unit}".strip()
        rows.append((site.name, site.civic_number, unit, owner, entry.lot, site.community))
    header = (tr("Road"), tr("Number"), tr("Unit"), tr("Owner"), tr("Map and lot"), tr("Community"))
    return _listing("owners-by-road", tr("Owners by road"), Grid(header, rows))


def sign_schedule(district: District, right_of_way: float) -> Listing:
    posts, houses = signs.intersections(district), signs.set_back(district, right_of_way)
    items = sign_items(district)
    totals = tr(
        "Intersections: {places:,}. Blades: {blades:,}, of which {wanted:,} have not been verified "
        "in the field."
    ).format(
        places=len(posts.rows),
        blades=sum(row[2] for row in posts.rows),
        wanted=sum(item.wanted for item in items),
    )
    blocks: list[Block] = [Heading(tr("Intersections")), Text(totals), without_empty_columns(posts)]
    blocks += sign_blocks(district, items)
    blocks += [
        Heading(tr("Numbers at the road")),
        Text(setback_rule(district, right_of_way)),
        houses,
    ]
    sheets = {"sign-schedule": posts, "numbers-at-the-road": houses}
    return Listing("sign-schedule", Document(tr("Sign schedule"), blocks), sheets)


def _listing(name: str, title: str, grid: Grid, if_empty: str = "") -> Listing:
    block = without_empty_columns(grid) if grid.rows or not if_empty else Text(if_empty)
    return Listing(name, Document(title, [block]), {name: grid})


def mailing_line(parcel: Parcel) -> str:
    return ", ".join(parcel.mailing.splitlines())
