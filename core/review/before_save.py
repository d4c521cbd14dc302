"""What must be done to the edits before they are saved, whichever tool made them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from ..district.details import KEPT_ROLES, details_key
from ..district.district import Change, District
from ..district.same_address import with_road_name
from ..editing.addresses.assign import former_address
from ..editing.plan import Edit, Plan
from ..language import tr
from ..model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Kind, Segment, Site
from ..records.addresses import FormerAddress
from ..records.approval import Standing, Unreviewed
from ..records.book import Record
from ..records.layers import Details
from .approval import (
    REVIEWED_KINDS,
    changed_at_once,
    new_standing,
    owned_by,
    recorded_standing,
    standing_key,
    version_on,
)
from .approval_blockers import rivals
from .submission import copied_from, held_piece, recut, unreviewed_standing
from .versions import cut_from, has_moved

# The standing of a feature, by its kind and uid, as it was last saved.
Stored = Callable[[Kind, str], Standing | None]


def unreviewed(
    district: District, changes: Iterable[Change], wholes: list[Segment], stored: Stored
) -> list[Unreviewed]:
    """Those of the unsaved `changes` that need approval and have not been marked as proposed."""
    found = []
    for kind, old, new in (c for c in changes if c.kind in REVIEWED_KINDS and c.new):
        if not old and (whole := cut_from(new, wholes)):
            # A plan that has cut it has given it a standing of its own.
            is_planned = new.uid != whole.uid and recorded_standing(district, new).timeline
            standing = None if is_planned else held_piece(district, whole, new)
        else:
            saved = stored(kind, old.uid) if old else None
            standing = unreviewed_standing(district, kind, old, new, saved)
        if standing:
            found.append(Unreviewed(standing_key(kind, new.fid), kind, new.fid, standing))
    return found


def reshaped(changes: Iterable[Change]) -> list[Segment]:
    """The saved segments that a new one may have been cut from."""
    roads = (change for change in changes if change.kind is Kind.ROADS and change.old)
    return [old for _, old, new in roads if not new or has_moved(old, new)]


def closing_plan(
    district: District, changes: list[Change], stored: Stored, formers: Iterable[FormerAddress]
) -> Plan:
    """Give each changed feature an identity, send it for review, and keep any old address.

    `formers` are the old addresses that plans have already put on record since the last save.
    """
    kept = {(former.site, former.civic_number, former.road) for former in formers}
    copied, wholes = _copied_uids(district, changes), reshaped(changes)
    edits: list[Edit] = []
    put: list[Record] = []
    drop: list[Record] = []
    for kind, old, new in (change for change in changes if change.kind in KEPT_ROLES):
        uid = (new or old).uid
        if new:
            is_unknown = not uid or (not old and (kind, uid) in copied)
            is_unknown = is_unknown and "uid" in district.table(kind).roles
            uid = district.new_uid(kind) if is_unknown else uid
            values = {"uid": uid} if is_unknown else {}
            if mark := district.book.get(Unreviewed, standing_key(kind, new.fid)):
                values["status"] = PROPOSED
                if mark.standing.timeline and (old or cut_from(new, wholes)):
                    put.append(owned_by(mark.standing, kind, uid))
            elif is_unknown and not old and (whole := cut_from(new, wholes)):
                has_own = recorded_standing(district, new).timeline  # by the id that was copied
                twin = new if has_own else copied_from(district, whole, new)
                standing, status = (
                    recorded_standing(district, twin or whole),
                    (twin or whole).status,
                )
                values |= {"status": status} if status else {}
                if standing.timeline:
                    standing = standing if twin else recut(district, standing, whole, new)
                    put.append(owned_by(standing, kind, uid))
            elif (
                is_unknown and not (old or new.status) and district.table(kind).status_words.get("")
            ):
                values["status"] = IN_EFFECT  # as a click would have written it
            elif old and (dated := _edited_while_dated(district, kind, old, new, stored)):
                put.append(dated)
            if isinstance(old, Site) and isinstance(new, Site):
                values |= _restated(old, new)
            edits += [Edit(kind, new.fid, values)] if values else []
        elif uid:
            own = (Details, details_key(kind, uid)), (Standing, standing_key(kind, uid))
            drop += filter(None, (district.book.get(*key) for key in own))
        left = _address_left(district, old, new, stored) if isinstance(old, Site) else None
        if left and (uid, left.civic_number, left.name) not in kept:
            put.append(
                former_address(
                    with_road_name(district, left), uid, tr("Edited") if new else tr("Deleted")
                )
            )
    return Plan(tr("Prepare to save"), tuple(edits), tuple(put), tuple(drop))


def _edited_while_dated(
    district: District, kind: Kind, old: Any, new: Any, stored: Stored
) -> Standing | None:
    """The new standing of a feature that waits for its day, if an edit in a form changes that."""
    is_dated = kind in REVIEWED_KINDS and old.status == APPROVED
    if not is_dated or (kind is Kind.ROADS and has_moved(old, new)):
        return None
    standing = recorded_standing(district, new)
    if standing != stored(kind, old.uid):
        return None
    changed = changed_at_once(district, old, new, standing)
    return None if changed == standing else changed


def _restated(old: Site, new: Site) -> dict[str, str]:
    """A field that only repeats the number and the road must follow them."""
    was, now = (
        {"number_label": s.civic_number, "full_address": f"{s.civic_number} {s.name}".strip()}
        for s in (old, new)
    )
    return {
        role: now[role]
        for role in was
        if getattr(new, role) == getattr(old, role) == was[role] != now[role] and was[role]
    }


def is_on_record(district: District, site: Site, stored: Stored) -> bool:
    """Whether a saved site's address was ever approved, and no other site has it."""
    standing = stored(Kind.SITES, site.uid)
    was_approved = site.status != PROPOSED or bool(standing and standing.timeline)
    return bool(site.civic_number) and was_approved and not rivals(district, site)


def _address_left(district: District, old: Site, new: Site | None, stored: Stored) -> Site | None:
    """The issued address that a site gives up, unless another site carries it on."""
    if not old.civic_number or (new and (new.civic_number, new.name) == (old.civic_number, old.name)):  # fmt: skip
        return None
    if old.status == PROPOSED:
        standing = stored(Kind.SITES, old.uid) or new_standing(Kind.SITES, old.uid)
        return None if new else version_on(district, old, standing, date.today())
    return old if old.status == RETIRED or not rivals(district, old) else None


def _copied_uids(district: District, changes: list[Change]) -> set[tuple[Kind, str]]:
    """QGIS's own copy and split give a new feature the id of the old one."""
    copied: set[tuple[Kind, Any]] = set()
    for kind in KEPT_ROLES:
        if added := {c.new.uid for c in changes if c.kind is kind and not c.old} - {""}:
            counts = Counter(filter(added.__contains__, district.table(kind).column("uid")))
            copied.update((kind, uid) for uid, count in counts.items() if count > 1)
    return copied
