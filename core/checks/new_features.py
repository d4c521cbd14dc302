"""Tells a new address or road name from an old one that has some other change proposed.

Only a new one is held to the rules for new roads, or is blamed first for a duplicate.
"""

from __future__ import annotations

from ..district.district import District
from ..model.features import PROPOSED, Segment, Site, Values, kind_of
from ..names.keys import name_key
from ..records.approval import Approval, approval_key

_ADDRESS_ROLES = ("number", "number_text", "prefix", "suffix", "building", "unit")


def is_new_segment(district: District, segment: Segment) -> bool:
    """Returns whether it is proposed, and no version of it has been approved."""
    return segment.status == PROPOSED and not _last_approved(district, segment)


def has_new_name(district: District, segment: Segment) -> bool:
    """Returns whether it is proposed, under a name that has not been approved for it."""
    if segment.status != PROPOSED:
        return False
    return name_key(_last_approved(district, segment).get("name", "")) != name_key(segment.name)


def has_new_address(district: District, site: Site) -> bool:
    """Returns whether it is proposed, with an address that has not been approved for it."""
    if site.status != PROPOSED:
        return False
    old = _last_approved(district, site)
    if not old or name_key(old.get("name", site.name)) != name_key(site.name):
        return True
    return any(old.get(role) != (getattr(site, role) or None) for role in _ADDRESS_ROLES)


def _last_approved(district: District, feature: Segment | Site) -> Values:
    approval = district.book.get(Approval, approval_key(kind_of(feature), feature.uid))
    timeline = approval.timeline if approval and feature.uid else []
    return (timeline[-1][1] if timeline else None) or {}
