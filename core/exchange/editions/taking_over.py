"""Plans to take chosen differences over from another edition, in the office's own spellings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, cast

from ...district.district import District
from ...district.same_address import duplicates_of, with_road_name
from ...editing.addresses.assign import NEW, addressed, former_address
from ...editing.name_values import name_values, site_name_values
from ...editing.plan import Comparison as PreviewRow
from ...editing.plan import Edit, Plan, combined, district_after, identity, outcome, trial_fids
from ...editing.segments.range_values import changes, range_values
from ...formats.sheets import header_key
from ...language import tr
from ...lists import first_few
from ...model.civic_numbers import number_of, number_values
from ...model.features import (
    APPROVED,
    LEFT,
    PLACE_ROLES,
    PROPOSED,
    RIGHT,
    Kind,
    Segment,
    Site,
    shape_of,
)
from ...model.table import Table
from ...names.places import place_key
from ...numbering.conventions import unit_of
from ...numbering.proposals import propose
from ...progress import Progress, no_progress, with_progress
from ...review import decisions
from ...review.versions import RoadOrSite
from ..nena.words import one_way
from .aspects import Aspect, same_name
from .differences import ADDED, REMOVED, Comparison, Difference
from .edition import id_key

_PLACEMENT = ("side", "rising_side", "segment")
_Values = dict[str, Any]


def take_over(
    district: District,
    comparison: Comparison,
    chosen: Sequence[Difference],
    who: str,
    progress: Progress = no_progress,
) -> Plan:
    """Returns one plan for the chosen differences. The old edition must be `district`'s layer.

    A removal retires, and an address that changes is kept on record.
    """
    reason = tr("Taken over from {layer}").format(layer=comparison.new.name)
    planner = _Planner(district, comparison, reason)
    removed = [d.old for d in chosen if d.old and d.change == REMOVED]
    returning = [d.old for d in chosen if d.old and d.change == ADDED]
    edited = [d for d in chosen if d.new and not (d.old and d.change == ADDED)]
    plans = [planner.plan(difference) for difference in with_progress(edited, progress)]
    plans.append(decisions.retire(district, removed, who, note=reason))
    if returning:
        plans.append(decisions.reinstate(district, returning, who, note=reason))
    plan = combined(tr("Accept changes from {layer}").format(layer=comparison.new.name), plans)
    return replace(plan, notes=(*_notes(district, plan, chosen), *plan.notes))


class _Planner:
    def __init__(self, district: District, comparison: Comparison, reason: str) -> None:
        self.district, self.comparison, self.reason = district, comparison, reason
        self.kind = comparison.old.kind
        self.table = district.table(self.kind)
        self._spellings: dict[str, dict[str, str]] = {}
        # A new feature keeps its id where both editions have one series, to be paired by it later.
        names = {header_key(e.roles.get("uid", "")) for e in (comparison.old, comparison.new)}
        self._keeps_ids = len(names) == 1 and header_key((comparison.id_columns or "-")[0]) in names
        self._ids = set(map(id_key, self.table.column("uid"))) if self._keeps_ids else set()

    def plan(self, difference: Difference) -> Plan:
        old, new = difference.old, difference.feature
        aspects = difference.aspects if old else self._filled(new)
        values: _Values = {}
        for aspect in (aspect for aspect in aspects if not aspect.is_column):
            values |= self._values(aspect.name, old, new)
        columns = {a.name: a.new_text(new) for a in aspects if a.is_column}
        shape = shape_of(new) if difference.is_moved or not old else None
        formers = []
        if isinstance(new, Site) and (shape or values.keys() & {"number", "name"}):
            place: _Values = {"x": new.x, "y": new.y} if shape else {}
            site = cast(Site, old or Site(NEW))._replace(**values, **place)
            values = self._placement(site, is_new=not old) | values
        if isinstance(old, Site) and old.address:
            was = with_road_name(self.district, old)
            if {aspect.name for aspect in aspects} & {"number", "name", "unit"}:
                uid, uid_values = identity(self.district, was)
                values |= uid_values
                formers.append(former_address(was, uid, self.reason))
        if not old:
            values |= self._identity(new)
        edit = Edit(self.kind, old.fid if old else None, values, shape, columns=columns)
        result = cast(
            RoadOrSite, outcome(self.district, replace(edit, values={"uid": "-"} | values))[0]
        )
        labels = difference._replace(new=result).labels
        row = PreviewRow(*labels, difference.details(unit_of(self.district)), shape_of(result))
        return Plan("", (edit,), tuple(formers), comparisons=(row,))

    def _filled(self, new: RoadOrSite) -> list[Aspect]:
        """Returns what a new feature takes. A plain column with a rule follows that instead."""
        found = [a for a in self.comparison.aspects if a.new_text(new) and not a.is_column]
        # Without its unit it would be another address, so the field is asked for if it is missing.
        for role in ("name", *(("building", "floor", "unit") if isinstance(new, Site) else ())):
            if getattr(new, role) and role not in (aspect.name for aspect in found):
                found.append(Aspect(role, str, str, lambda *_: False))
        return found

    def _identity(self, new: RoadOrSite) -> _Values:
        values = {"status": PROPOSED} if new.status in (PROPOSED, APPROVED) else {}
        if self._keeps_ids and new.uid and id_key(new.uid) not in self._ids:
            self._ids.add(id_key(new.uid))
            values["uid"] = new.uid
        return values

    def _values(self, role: str, old: RoadOrSite | None, new: RoadOrSite) -> _Values:
        """Returns the values that give a feature of the office's layer one aspect of `new`."""
        district = self.district
        if role == "number" and isinstance(new, Site):
            if new.number is None:
                return number_values(None) | {"number_text": new.number_text}
            return number_values(number_of(new))
        if role == "name":
            return self._name(new)
        if role.endswith("_range") and isinstance(new, Segment):
            side = LEFT if role == "left_range" else RIGHT
            before = old if isinstance(old, Segment) else Segment(NEW)
            prefix = role.replace("range", "prefix")
            values = range_values(district, before, side, new.range_on(side))
            return values | changes(before, {prefix: getattr(new, prefix)})
        text, place = getattr(new, role), role.removeprefix("left_").removeprefix("right_")
        if place in (*PLACE_ROLES, "one_way"):
            key_of = one_way if place == "one_way" else partial(place_key, place)
            if role not in self._spellings:
                known = reversed(Counter(self.table.column(role)).most_common())
                self._spellings[role] = {key_of(name): name for name, _ in known}
            text = text and self._spellings[role].get(key_of(text), text)
        return {role: text}

    def _name(self, new: RoadOrSite) -> _Values:
        """Returns a road name as the layer already spells it, if it does. An alias stays one."""
        district, shape = self.district, shape_of(new)
        xy = (shape.centroid.x, shape.centroid.y) if shape else None
        road = district.road_at(new.name, xy) if new.name else None
        if not (road and same_name(road.name, new.name)):
            return name_values(district, self.kind, new.name)
        if self.kind is Kind.SITES:
            return site_name_values(district, road)
        return name_values(district, self.kind, road.name)

    def _placement(self, site: Site, is_new: bool) -> _Values:
        """Returns a site's side and segment and, for a new one, its community, ESN and postcode."""
        road = site.is_placed and site.number and self.district.road_at(site.name, (site.x, site.y))
        if not road:
            return {}
        points = Table.of(Site, [Site(site.fid, site.x, site.y)])
        (proposal,) = propose(self.district, points, {site.fid: road}, [site.fid])
        placed = addressed(self.district, site, proposal, number_of(site))
        roles = (*_PLACEMENT, *(PLACE_ROLES if is_new else ()))
        return changes(site, {r: getattr(placed, r) for r in roles if r in self.table.roles})


def _notes(district: District, plan: Plan, chosen: Iterable[Difference]) -> list[str]:
    notes = []
    changed = [d.old for d in chosen if d.old and any(aspect.is_address for aspect in d.aspects)]
    if count := sum(isinstance(feature, Site) for feature in changed):
        notes.append(
            tr("Addresses that change: {0}. Each old address is kept on record.").format(count)
        )
    elif changed:
        notes.append(tr("The address points are not changed. Check them afterwards."))
    fids = [site.fid for site in changed if isinstance(site, Site)]
    if fids := fids + trial_fids(district, plan, Kind.SITES):
        after = district_after(district, plan)
        twice = [site.address for site in after.sites.many(fids) if duplicates_of(after, site)]
        if twice:
            text = tr("These addresses will be in use twice: {0}.")
            notes.append(text.format(first_few(dict.fromkeys(twice), 8, "; ")))
    return notes
