"""The lots of a subdivision, with their numbers as they now stand."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

import shapely

from ..district.district import District
from ..documents.source_data import natural
from ..language import tr
from ..model.features import RETIRED, Site
from ..records.plats import Lot, PlatRoad, Subdivision
from ..review.approval import stage_text
from ..review.plat_reservations import was_never_approved
from ..review.versions import shape_from
from .history_notes import sites_by_uid


class Holding(NamedTuple):
    """A lot as it now stands."""

    lot: Lot
    sites: list[Site]  # those that are not retired
    reserved: list[Site]  # those of them that were never approved

    @property
    def addresses(self) -> str:
        addresses = dict.fromkeys(site.address for site in self.sites)
        return (tr(" or ") if self.is_undecided else "; ").join(addresses)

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
    held = ((lot, [live[uid] for uid in lot.uids if uid in live]) for lot in lots)
    return [
        Holding(lot, own, [s for s in own if was_never_approved(district, s)]) for lot, own in held
    ]


def state_text(district: District, holding: Holding) -> str:
    if not holding.sites:
        return tr("No number")
    if holding.is_undecided:
        if holding.is_waiting:
            return tr("Reserved (corner lot)")
        return tr("Held until the permit")
    return tr("Reserved") if holding.reserved else stage_text(district, holding.sites[0])


def lots_of(district: District, site: Site) -> list[Lot]:
    lots = district.book.all(Lot) if site.uid else []
    return [lot for lot in lots if json.dumps(site.uid) in lot.sites]


def other_numbers(district: District, site: Site) -> list[Site]:
    """The numbers that are still reserved for the same lot."""
    uids = {uid for lot in lots_of(district, site) for uid in lot.uids} - {site.uid}
    return [
        each for each in sites_by_uid(district, uids).values() if was_never_approved(district, each)
    ]


def lot_at(district: District, xy: Any) -> Lot | None:
    lots = district.book.all(Lot)
    point = shapely.Point(district.plane.lonlat(*xy))
    hits = (
        shapely.intersects(shapely.from_wkt([lot.outline for lot in lots]), point) if lots else []
    )
    return next((lot for lot, hit in zip(lots, hits) if hit), None)
