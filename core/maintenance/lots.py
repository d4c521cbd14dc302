"""What the book keeps of a subdivision: its lots with their numbers, and its roads."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any, NamedTuple

import shapely

from ..district import District
from ..language import tr
from ..model import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Segment, Site
from ..papers.approved import natural
from ..records import Record, stored
from ..review.standing import stage, stage_text
from ..review.versions import shape_from
from .journal import sites_by_uid

_ON_LINE = 6.0  # a road's ends may have been snapped by nearly this much


@stored("civic_subdivisions")
@dataclass(frozen=True)
class Subdivision(Record):
    name: str = ""
    developer: str = ""
    day: str = ""  # an ISO date


@stored("civic_lots")
@dataclass(frozen=True)
class Lot(Record):
    subdivision: str = ""  # its key
    label: str = ""
    phase: str = ""
    outline: str = ""  # WKT in longitude and latitude
    sites: str = "[]"  # JSON: the uids of its addresses, of which a corner lot has several
    released: str = ""  # an ISO date

    @property
    def uids(self) -> list[str]:
        return json.loads(self.sites)


@stored("civic_plat_roads")
@dataclass(frozen=True)
class PlatRoad(Record):
    """Found again by its course, which outlasts a split or a change of name."""

    subdivision: str = ""
    phase: str = ""
    outline: str = ""


class Holding(NamedTuple):
    """A lot as it now stands."""

    lot: Lot
    sites: list[Site]  # those that are not retired

    @property
    def addresses(self) -> str:
        addresses = dict.fromkeys(site.address for site in self.sites)
        return (tr(" or ") if self.is_undecided else "; ").join(addresses)

    @property
    def reserved(self) -> list[Site]:
        return [site for site in self.sites if site.status == PROPOSED]

    @property
    def is_undecided(self) -> bool:
        """A corner lot with no house yet."""
        return len(self.reserved) > 1

    @property
    def is_waiting(self) -> bool:
        return bool(self.reserved) and not (self.is_undecided and self.lot.released)


def outline_of(district: District, record: Lot | PlatRoad) -> Any:
    return shape_from(district.plane, record.outline)


def holdings(district: District, subdivision: Subdivision) -> list[Holding]:
    """By phase, and then by lot."""
    lots = [lot for lot in district.book.all(Lot) if lot.subdivision == subdivision.key]
    lots.sort(key=lambda lot: (natural(lot.phase), natural(lot.label)))
    found = sites_by_uid(district, (uid for lot in lots for uid in lot.uids))
    live = {uid: site for uid, site in found.items() if site.status != RETIRED}
    return [Holding(lot, [live[uid] for uid in lot.uids if uid in live]) for lot in lots]


def state_text(district: District, holding: Holding) -> str:
    if not holding.sites:
        return tr("No number")
    if holding.is_undecided:
        if holding.is_waiting:
            return tr("Reserved (corner lot)")
        return tr("Held until the permit")
    if stage(district, holding.sites[0]) in (APPROVED, IN_EFFECT):
        return stage_text(district, holding.sites[0])
    return tr("Reserved")


def lots_of(district: District, site: Site) -> list[Lot]:
    lots = district.book.all(Lot) if site.uid else []
    return [lot for lot in lots if json.dumps(site.uid) in lot.sites]


def other_numbers(district: District, site: Site) -> list[Site]:
    """The numbers that are still reserved for the same lot."""
    uids = {uid for lot in lots_of(district, site) for uid in lot.uids} - {site.uid}
    return [each for each in sites_by_uid(district, uids).values() if each.status == PROPOSED]


def lot_at(district: District, xy: Any) -> Lot | None:
    lots = district.book.all(Lot)
    point = shapely.Point(district.plane.lonlat(*xy))
    hits = (
        shapely.intersects(shapely.from_wkt([lot.outline for lot in lots]), point) if lots else []
    )
    return next((lot for lot, hit in zip(lots, hits) if hit), None)


def proposed_roads(district: District, subdivision: Subdivision) -> list[tuple[Segment, str]]:
    """The plat's segments that are not open yet, each with the phase that the plat gave it."""
    found = {}
    for road in district.book.all(PlatRoad):
        if road.subdivision == subdivision.key:
            strip = outline_of(district, road).buffer(_ON_LINE)
            for segment in district.segments.many(district.network.index.near(strip, 0)):
                inside = strip.intersection(segment.shape).length / segment.shape.length
                if segment.status == PROPOSED and inside > 0.9:
                    found[segment.fid] = segment, road.phase
    return list(found.values())
