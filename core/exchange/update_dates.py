"""When each feature last changed, from the history, for the dates in deliveries."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

from ..district.district import District
from ..model.features import Kind
from ..review.history import all_entries

# Where offices keep the day of a feature's last edit, likeliest first.
DATE_COLUMNS = "DateUpdate UPDATED last_edited_date UpdateDate EditDate LastUpdate Modified".split()


class Update(NamedTuple):
    when: str  # the ISO time of its last saved change
    roles: frozenset[str]  # all that have ever changed
    is_added: bool = False  # the history has its addition, so it did not come with the layer


def updates(district: District, kind: Kind) -> dict[str, Update]:
    """Returns the updates by uid, without changes that are only proposed or not yet in force."""
    by_uid: dict[str, Update] = {}
    today = date.today().isoformat()
    for entry in all_entries(district):
        is_in_force = entry.effective <= today if entry.effective else entry.old == entry.new
        if entry.kind == kind.value and entry.uid and is_in_force:
            old, new = entry.replaced_values, entry.new_values
            roles = {role for role in {*old, *new} if old.get(role) != new.get(role)}
            before = by_uid.get(entry.uid) or Update("", frozenset(), not old)
            by_uid[entry.uid] = before._replace(when=entry.when, roles=before.roles | roles)
    return by_uid
