"""Which differences are safe to take over into the office's layer, and what to know of the rest."""

from __future__ import annotations

from typing import NamedTuple

from ...district.district import District
from ...district.same_address import duplicates_of
from ...editing.addresses.assign import NEW
from ...language import tr
from ...model.features import APPROVED, PROPOSED, Kind, Segment, Site, shape_of
from ...review.versions import RoadOrSite, cut_from
from .differences import ADDED, REMOVED, Difference

_JOINS = 5.0  # metres, within which a new segment meets one of the office's
_BESIDE = 5.0  # metres, within which a new point may be one that the office has


class Advice(NamedTuple):
    is_ticked: bool = False
    note: str = ""
    can_be_taken: bool = True


def advice_on(district: District, difference: Difference) -> Advice:
    """Ticks only a plain addition, and details that fill blanks. `district` has the old edition."""
    old, new = difference.old, difference.new
    if difference.change == REMOVED or not new:
        return Advice(note=tr("Accepting this retires yours."))
    if shape_of(new) is None and (difference.change == ADDED or difference.is_moved):
        return Advice(False, tr("It has no usable geometry."), bool(difference.aspects))
    if new.status in (PROPOSED, APPROVED):
        return Advice(note=tr("It is not in effect in the other edition."))
    if not old:
        note = _doubt_on_addition(district, new)
        return Advice(not note, note)
    if difference.change == ADDED:
        return Advice(note=tr("You have retired it. Accepting this reinstates it."))
    if old.status in (PROPOSED, APPROVED):
        return Advice(note=tr("Yours has a change that is not in effect yet."))
    if any(aspect.is_address for aspect in difference.aspects):
        is_site = isinstance(old, Site)
        return Advice(note=tr("It changes an address.") if is_site else tr("It affects addresses."))
    return Advice(not difference.is_moved and not any(a.old_text(old) for a in difference.aspects))


def _doubt_on_addition(district: District, new: RoadOrSite) -> str:
    roads = district.network.index
    if isinstance(new, Segment):
        near = district.segments.many(roads.near(new.shape, _JOINS)) if new.shape else []
        if not near:
            return tr("It meets none of your roads.")
        return tr("It lies along one of your segments.") if cut_from(new, near) else ""
    if not (new.number and new.name):
        return tr("It has no whole address.")
    if duplicates_of(district, new._replace(fid=NEW)):
        return tr("You have this address at another site.")
    road = district.road_at(new.name, (new.x, new.y))
    if not road or road.line.shape.distance(new.point) > district.standard.numbering.reach_metres:
        return tr("You have no road of this name near it.")
    beside = district.sites.many(district.index(Kind.SITES).near(new.point, _BESIDE))
    if any(site.number != new.number for site in beside):
        return tr("You have another address at this spot.")
    return ""
