"""The lots of a subdivision, with their present numbers."""

from __future__ import annotations

import json
from itertools import compress
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..documents.source_data import natural_key
from ..language import tr
from ..model.features import RETIRED, Site
from ..records.plats import Lot, PlatRoad, Subdivision
from ..review.approval import sites_by_uid, stage_text
from ..review.plat_reservations import was_never_approved
from ..review.versions import shape_from


class LotState(NamedTuple):
    """A lot with its present sites."""

    lot: Lot
    sites: list[Site]  # those that are not retired
    reserved: list[Site]  # those of them that were never approved

    @property
    def addresses(self) -> str:
        addresses = dict.fromkeys(site.address for site in self.sites)
        return (tr(" or ") if self.is_undecided else "; ").join(addresses)

    @property
    def is_undecided(self) -> bool:
        """Whether it is a corner lot with no house yet."""
        return len(self.reserved) > 1

    @property
    def is_waiting(self) -> bool:
        return bool(self.reserved) and not (self.is_undecided and self.lot.released)


def outline_of(district: District, record: Lot | PlatRoad) -> BaseGeometry:
    return shape_from(district.plane, record.outline)


def lot_states(district: District, subdivision: Subdivision) -> list[LotState]:
    """Returns a subdivision's lots, by phase and then by label."""
    lots = [lot for lot in district.book.all(Lot) if lot.subdivision == subdivision.key]
    lots.sort(key=lambda lot: (natural_key(lot.phase), natural_key(lot.label)))
    found = sites_by_uid(district, (uid for lot in lots for uid in lot.uids))
    live = {uid: site for uid, site in found.items() if site.status != RETIRED}
    states = []
    for lot in lots:
        sites = [live[uid] for uid in lot.uids if uid in live]
        states.append(LotState(lot, sites, [s for s in sites if was_never_approved(district, s)]))
    return states


def state_text(district: District, lot_state: LotState) -> str:
    if not lot_state.sites:
        return tr("No number")
    if lot_state.is_undecided:
        if lot_state.is_waiting:
            return tr("Reserved (corner lot)")
        return tr("Held until the permit")
    return tr("Reserved") if lot_state.reserved else stage_text(district, lot_state.sites[0])


def lots_of(district: District, site: Site) -> list[Lot]:
    lots = district.book.all(Lot) if site.uid else []
    return [lot for lot in lots if json.dumps(site.uid) in lot.sites]


def other_numbers(district: District, site: Site) -> list[Site]:
    """Returns the other sites that are still reserved for the same lot."""
    uids = {uid for lot in lots_of(district, site) for uid in lot.uids} - {site.uid}
    others = sites_by_uid(district, uids).values()
    return [other for other in others if was_never_approved(district, other)]


def lot_at(district: District, xy: tuple[float, float]) -> Lot | None:
    lots = district.book.all(Lot)
    point = shapely.Point(district.plane.lonlat(*xy))
    outlines = shapely.from_wkt(np.array([lot.outline for lot in lots], object))
    return next(compress(lots, shapely.intersects(outlines, point)), None)
