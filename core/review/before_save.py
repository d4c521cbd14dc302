"""Prepares edits for saving, whichever tool made them: IDs, review and former addresses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from datetime import date

from ..district.details import KEPT_ROLES, details_key
from ..district.district import Change, District
from ..district.same_address import duplicates_of, with_road_name
from ..editing.addresses.assign import former_address
from ..editing.plan import Edit, Plan
from ..language import tr
from ..model.features import (
    APPROVED,
    IN_EFFECT,
    PROPOSED,
    RETIRED,
    Feature,
    Kind,
    Segment,
    Site,
    Values,
)
from ..records.addresses import FormerAddress
from ..records.approval import Approval, UnreviewedEdit, approval_key
from ..records.book import Record
from ..records.layers import FeatureDetails
from .approval import (
    approval_for,
    new_approval,
    recorded_approval,
    version_on,
    with_immediate_change,
)
from .submission import (
    approval_of_piece,
    copied_from,
    unreviewed_approval,
    unreviewed_piece_approval,
)
from .versions import RoadOrSite, cut_from, has_moved

# Returns a feature's approval as it was last saved, given its kind and uid.
SavedApprovals = Callable[[Kind, str], Approval | None]


def unreviewed_edits(
    district: District, changes: Iterable[Change], wholes: list[Segment], stored: SavedApprovals
) -> list[UnreviewedEdit]:
    """Returns a record for each unsaved change that needs approval and is not marked proposed."""
    found = []
    for kind, old, new in changes:
        if not (isinstance(new, RoadOrSite) and isinstance(old, RoadOrSite | None)):
            continue
        if not old and isinstance(new, Segment) and (whole := cut_from(new, wholes)):
            # If a plan made the split, the piece has its own approval already.
            is_planned = new.uid != whole.uid and recorded_approval(district, new).timeline
            approval = None if is_planned else unreviewed_piece_approval(district, whole, new)
        else:
            saved = stored(kind, old.uid) if old else None
            approval = unreviewed_approval(district, kind, old, new, saved)
        if approval:
            found.append(UnreviewedEdit(approval_key(kind, new.fid), kind, new.fid, approval))
    return found


def reshaped_segments(changes: Iterable[Change]) -> list[Segment]:
    """Returns the saved segments that a new one may have been cut from."""
    return [
        old
        for _, old, new in changes
        if isinstance(old, Segment) and (not new or has_moved(old, new))
    ]


def plan_before_save(
    district: District,
    changes: list[Change],
    stored: SavedApprovals,
    formers: Iterable[FormerAddress],
) -> Plan:
    """Returns the plan that gives changed features IDs, proposes them and records old addresses.

    `formers` are the old addresses that plans have already put on record since the last save.
    """
    kept = {(former.site, former.civic_number, former.road) for former in formers}
    copied, wholes = _copied_uids(district, changes), reshaped_segments(changes)
    edits: list[Edit] = []
    put: list[Record] = []
    drop: list[Record] = []
    for change in (change for change in changes if change.kind in KEPT_ROLES):
        kind, old, new = change
        uid = change.feature.uid
        if new:
            lacks_id = not uid or (not old and (kind, uid) in copied)
            gets_id = lacks_id and "uid" in district.table(kind).roles
            values: Values = {}
            if gets_id:
                uid = values["uid"] = district.new_uid(kind)
            is_added = gets_id and not old
            if mark := district.book.get(UnreviewedEdit, approval_key(kind, new.fid)):
                values["status"] = PROPOSED
                if mark.approval.timeline and (old or cut_from(new, wholes)):
                    put.append(approval_for(mark.approval, kind, uid))
            elif is_added and isinstance(new, Segment) and (whole := cut_from(new, wholes)):
                status, approval = _inherited(district, whole, new)
                if status:
                    values["status"] = status
                if approval.timeline:
                    put.append(approval_for(approval, kind, uid))
            elif is_added and isinstance(new, RoadOrSite):
                if not new.status and district.table(kind).status_words.get(""):
                    values["status"] = IN_EFFECT  # as a click would have written it
            elif old and (dated := _edited_while_dated(district, kind, old, new, stored)):
                put.append(dated)
            if isinstance(old, Site) and isinstance(new, Site):
                values |= _updated_labels(old, new)
            if values:
                edits.append(Edit(kind, new.fid, values))
        elif uid:
            keys = (FeatureDetails, details_key(kind, uid)), (Approval, approval_key(kind, uid))
            drop += filter(None, (district.book.get(*key) for key in keys))
        if isinstance(old, Site) and isinstance(new, Site | None):
            left = _address_given_up(district, old, new, stored)
            if left and (uid, left.civic_number, left.name) not in kept:
                reason = tr("Edited") if new else tr("Deleted")
                put.append(former_address(with_road_name(district, left), uid, reason))
    return Plan(tr("Prepare to save"), tuple(edits), tuple(put), tuple(drop))


def _inherited(district: District, whole: Segment, piece: Segment) -> tuple[str, Approval]:
    """Returns the status and the approval that a new piece takes from the segment that was cut."""
    has_approval = recorded_approval(district, piece).timeline  # under the ID that was copied
    if source := piece if has_approval else copied_from(district, whole, piece):
        return source.status, recorded_approval(district, source)
    approval = recorded_approval(district, whole)
    if approval.timeline:
        approval = approval_of_piece(district, approval, whole, piece)
    return whole.status, approval


def _edited_while_dated(
    district: District, kind: Kind, old: Feature, new: Feature, stored: SavedApprovals
) -> Approval | None:
    """Returns the new approval of a feature approved for a later day, if a form has altered it."""
    if not (isinstance(old, RoadOrSite) and isinstance(new, RoadOrSite)):
        return None
    if old.status != APPROVED or (kind is Kind.ROADS and has_moved(old, new)):
        return None
    approval = recorded_approval(district, new)
    if approval != stored(kind, old.uid):
        return None
    changed = with_immediate_change(district, old, new, approval)
    return None if changed == approval else changed


def _updated_labels(old: Site, new: Site) -> dict[str, str]:
    """Returns new values for the fields that only repeat the number, the road and the unit."""
    was, now = (
        {
            "number_label": site.civic_number,
            # A layer may keep the unit out of its full address.
            "full_address": site.address
            if old.full_address == old.address
            else f"{site.civic_number} {site.name}".strip(),
        }
        for site in (old, new)
    )
    return {
        role: now[role]
        for role in was
        if getattr(new, role) == getattr(old, role) == was[role] != now[role] and was[role]
    }


def was_issued(district: District, site: Site, stored: SavedApprovals) -> bool:
    """Whether a saved site's address was ever approved, and no other site has it."""
    approval = stored(Kind.SITES, site.uid)
    was_approved = site.status != PROPOSED or bool(approval and approval.timeline)
    return bool(site.civic_number) and was_approved and not duplicates_of(district, site)


def _address_given_up(
    district: District, old: Site, new: Site | None, stored: SavedApprovals
) -> Site | None:
    """Returns the issued address that a site gives up, or None if another site has it too."""
    is_kept = new and (new.civic_number, new.name) == (old.civic_number, old.name)
    if is_kept or not old.civic_number:
        return None
    if old.status == PROPOSED:
        approval = stored(Kind.SITES, old.uid) or new_approval(Kind.SITES, old.uid)
        return None if new else version_on(district, old, approval, date.today())
    return old if old.status == RETIRED or not duplicates_of(district, old) else None


def _copied_uids(district: District, changes: list[Change]) -> set[tuple[Kind, str]]:
    """Returns the IDs that new features share with others, as after QGIS's own copy or split."""
    copied: set[tuple[Kind, str]] = set()
    for kind in KEPT_ROLES:
        if added := {c.feature.uid for c in changes if c.kind is kind and not c.old} - {""}:
            counts = Counter(filter(added.__contains__, district.table(kind).column("uid")))
            copied.update((kind, uid) for uid, count in counts.items() if count > 1)
    return copied
