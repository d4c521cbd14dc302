"""Follows each civic number and road sign, from the letter or the order until it is verified."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date, timedelta
from enum import Enum
from functools import partial
from typing import Any, NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from ...district.buildings import buildings
from ...district.district import District
from ...editing.plan import Plan, combined
from ...field.signs import conditions
from ...field.verification import is_number_of, latest_verifications, plan_site_records
from ...language import tr, translatable
from ...lists import group_by
from ...model.features import Site
from ...model.in_use import is_in_use
from ...model.site_types import is_vacant, site_type
from ...names.keys import name_key
from ...progress import Progress, no_progress, with_progress
from ...records.book import new_key
from ...records.field_work import RoadSign, Verification
from ...records.posting import PostingSteps, posting_key
from ...review.history import timestamp
from ..conversion_roll import address_order
from .blades import SIGN_REACH, XY, Blade, Intersection, signed_intersections

_DAYS_TO_DELIVER = 180  # a sign that is still not there this long after its order is wanted again
_AT_THE_EDGE = 10.0  # metres outside an area at which an intersection still belongs to it


class Stage(Enum):
    WANTED = translatable("Not begun")
    TOLD = translatable("Owner told")
    OVERDUE = translatable("Overdue")
    ORDERED = translatable("Ordered")
    PUT_UP = translatable("Put up")
    VERIFIED = translatable("Verified")


class Item(NamedTuple):
    """A building's number, or one road's name at an intersection."""

    place: str  # the address, or the intersection's roads
    xy: XY
    steps: PostingSteps  # it is not in the book until a step has been taken
    wanted: int  # how many have not been seen standing: 0 or 1 for a number
    seen: str = ""  # a sentence on what the field found wrong
    sites: Sequence[Site] = ()  # a number's building
    intersection: Intersection | None = None
    is_private: bool = False

    @property
    def stage(self) -> Stage:
        steps = self.steps
        if not self.wanted:
            return Stage.VERIFIED
        if steps.put_up:
            return Stage.PUT_UP
        if "" < steps.due < date.today().isoformat():
            return Stage.OVERDUE
        return Stage.ORDERED if steps.ordered else Stage.TOLD if steps.told else Stage.WANTED

    @property
    def history(self) -> str:
        """The steps that have been taken, and what the field found, as sentences."""
        steps = self.steps
        days = (
            (tr("Owner told on {0}."), steps.told),
            (tr("Due by {0}."), steps.due),
            (tr("Ordered on {0}."), steps.ordered),
            (tr("Put up on {0}."), steps.put_up),
        )
        return " ".join([*(text.format(day) for text, day in days if day), self.seen]).strip()


def number_items(
    district: District, sites: Iterable[Site], progress: Progress = no_progress
) -> list[Item]:
    """Returns an item for each building among the sites, in order of road and number."""
    posted = sorted((site for site in sites if _needs_number(district, site)), key=address_order)
    visits, items = latest_verifications(district), []
    for building in with_progress(buildings(district, posted), progress):
        site = building[0]
        last = max(
            filter(None, (visits.get(s.uid) for s in building)), key=lambda v: v.when, default=None
        )
        steps, seen = _number_steps(district, building), ""
        is_right = last is not None and is_number_of(site, last.posted_number)
        if last and not is_right:
            text = (
                tr("{number} was seen there on {day}.")
                if last.posted_number
                else tr("No number was seen on {day}.")
            )
            seen = text.format(number=last.posted_number, day=last.when[:10])
            steps = _after_fault(steps, last.when)
        place = f"{site.civic_number} {site.name}"
        items.append(Item(place, (site.x, site.y), steps, int(not is_right), seen, building))
    return sorted(items, key=lambda item: address_order(item.sites[0]))


def sign_items(district: District, area: BaseGeometry | None = None) -> list[Item]:
    """Returns an item for each name at each intersection, everywhere or in an area."""
    records = (steps for steps in district.book.all(PostingSteps) if not steps.site)
    by_name = group_by(records, lambda steps: name_key(steps.legend))
    intersections = signed_intersections(district)
    nearest: dict[tuple[XY, str], PostingSteps] = {}
    places = group_by(
        ((i.xy, b.legend) for i in intersections for b in i.blades), lambda p: name_key(p[1])
    )
    for key in by_name.keys() & places.keys():
        for steps in by_name[key]:
            xy = district.plane.xy(steps.lon or 0, steps.lat or 0)
            place = min(places[key], key=lambda place: math.dist(place[0], xy))
            if math.dist(place[0], xy) <= SIGN_REACH:
                nearest[place] = steps
    return [
        _sign_item(district, each, blade, nearest.get((each.xy, blade.legend)))
        for each in intersections
        if area is None or shapely.dwithin(area, shapely.Point(each.xy), _AT_THE_EDGE)
        for blade in each.blades
    ]


def items_in(
    district: District,
    fids: Collection[int] | None,
    area: BaseGeometry | None,
    progress: Progress = no_progress,
) -> list[Item]:
    """Returns the numbers of these sites, and the area's signs. With neither, it returns all."""
    sites = district.sites if fids is None else filter(None, map(district.sites.get, fids))
    has_signs = fids is None or area is not None
    return number_items(district, sites, progress) + (
        sign_items(district, area) if has_signs else []
    )


def with_step(items: Iterable[Item], **days: Any) -> list[PostingSteps]:
    """Returns the records of the items that are not yet verified, with these days changed."""
    return [replace(item.steps, **days) for item in items if item.wanted]


def told_records(
    district: District, told: Iterable[tuple[Site, date, date | None]]
) -> list[PostingSteps]:
    """Returns the records of letters about sites, each given with its date and any deadline."""
    days = {site.fid: (site, sent, due) for site, sent, due in told}
    records = []
    for item in number_items(district, (site for site, _, _ in days.values())):
        _, sent, due = days[item.sites[0].fid]
        deadline = due.isoformat() if due else item.steps.due
        records += with_step([item], told=sent.isoformat(), due=deadline)
    return records


def plan_verified(district: District, items: Iterable[Item], who: str) -> Plan:
    """Returns a plan that records each item as seen standing today."""
    plans, now = [], timestamp()

    def visits(number: str, uid: str) -> list[Verification]:
        return [Verification(site=uid, posted_number=number, who=who, when=now)]

    for item in (item for item in items if item.wanted):
        legend, lon, lat = item.steps.legend, item.steps.lon, item.steps.lat
        if item.sites:
            plans.append(plan_site_records(district, item.sites[0], "", partial(visits, legend)))
        else:
            keys = [new_key() for _ in range(item.wanted)]
            signs = (RoadSign(key, lon, lat, legend, legend, "good", who, now) for key in keys)
            plans.append(Plan("", put=tuple(signs)))
    return combined(tr("Verify numbers and signs"), plans)


def _needs_number(district: District, site: Site) -> bool:
    standard = district.standard
    is_building = not (
        is_vacant(standard, site) or site_type(standard, site.site_type).centreline_side
    )
    return bool(site.civic_number and site.name) and is_building and is_in_use(standard, site)


def _number_steps(district: District, building: Sequence[Site]) -> PostingSteps:
    """Returns the steps of a building's present number. A new number begins with none."""
    number = building[0].civic_number
    # A site may have been given its ID since the steps were recorded under its address.
    names = [site.uid for site in building if site.uid]
    names += [f"{site.address}, {site.community}" for site in building]
    stored = filter(None, (district.book.get(PostingSteps, posting_key(n, number)) for n in names))
    return next(stored, None) or PostingSteps(posting_key(names[0], number), number, names[0])


def _sign_item(
    district: District, at: Intersection, blade: Blade, steps: PostingSteps | None
) -> Item:
    lon, lat = district.plane.lonlat(*at.xy)
    steps = replace(steps or PostingSteps(), legend=blade.legend, lon=lon, lat=lat)
    wanted, seen = max(0, at.posts - blade.standing), ""
    if wanted and (fault := blade.fault):
        condition = conditions().get(fault.condition, fault.condition)
        seen = tr("{condition} on {day}.").format(condition=condition, day=fault.when[:10])
        steps = _after_fault(steps, fault.when)
    return Item(at.title, at.xy, steps, wanted, seen, (), at, blade.is_private)


def _after_fault(steps: PostingSteps, when: str) -> PostingSteps:
    """Returns the steps less those that a later visit, which found it wrong, shows to be stale."""
    day = when[:10]
    delivered = (
        steps.ordered
        and (date.fromisoformat(steps.ordered) + timedelta(_DAYS_TO_DELIVER)).isoformat()
    )
    if "" < steps.put_up < day:
        return replace(steps, put_up="", ordered=steps.ordered if steps.ordered >= day else "")
    return replace(steps, ordered="") if not steps.put_up and "" < delivered < day else steps
