"""The stored history: an entry for each saved change to a feature."""

from __future__ import annotations

import json
from dataclasses import dataclass
from datetime import date

from ..language import tr, translatable
from ..model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, Values
from .book import Record, stored

# The actions, with the four statuses.
ADDED, CHANGED, MOVED, DELETED = "added", "changed", "moved", "deleted"
REINSTATED, REJECTED = "reinstated", "rejected"
NOTED = "noted"  # a job that changes no feature
STEPS = "steps"  # a key of `HistoryEntry.replaced`, which no role has
_ACTION_TEXTS = {
    ADDED: translatable("Added"),
    CHANGED: translatable("Changed"),
    MOVED: translatable("Moved"),
    DELETED: translatable("Deleted"),
    PROPOSED: translatable("Proposed"),
    APPROVED: translatable("Approved"),
    IN_EFFECT: translatable("Put in effect"),
    NOTED: translatable("Noted"),
    REJECTED: translatable("Rejected"),
    RETIRED: translatable("Retired"),
    REINSTATED: translatable("Reinstated"),
}


@stored("civic_history", is_log=True)
@dataclass(frozen=True)
class HistoryEntry(Record):
    """What one save did to one feature."""

    when: str = ""  # an ISO time, with the office's offset
    who: str = ""
    kind: str = ""  # a Kind's value
    uid: str = ""
    action: str = ""
    old_label: str = ""  # "12 Pine Rd"; "" where it did not exist
    new_label: str = ""
    old: str = "{}"  # the whole feature as JSON `Values`; "{}" where it did not exist
    new: str = "{}"
    other_fields: str = "{}"  # JSON: from the name of each changed field with no role to [old, new]
    lon: float | None = None
    lat: float | None = None
    effective: str = ""  # the ISO day on which it changes what is in force; "" for a proposal
    # The version in force until then, where that is not `old`. It also holds any `steps`.
    replaced: str = ""
    note: str = ""
    is_outside: bool = False  # saved without the plugin. `when` is then when it was found

    @property
    def day(self) -> date:
        return date.fromisoformat(self.when[:10])

    @property
    def old_values(self) -> Values:
        return json.loads(self.old)

    @property
    def new_values(self) -> Values:
        return json.loads(self.new)

    @property
    def replaced_values(self) -> Values:
        """The version in force until `effective`, or {} if there was none."""
        values = json.loads(self.replaced or self.old)
        values.pop(STEPS, None)
        return values

    @property
    def steps(self) -> list[tuple[str, Values]] | None:
        """Each day on which another version takes effect, with the version in force until then.

        They are recorded only where a change was waiting for its day, before or after this save,
        and not by the first release. Otherwise this is None.
        """
        return json.loads(self.replaced).get(STEPS) if self.replaced else None

    @property
    def differences(self) -> dict[str, tuple[object, object]]:
        """The old and new value of each role that changed. None stands for a blank."""
        old, new = self.old_values, self.new_values
        roles = (role for role in {**old, **new} if role != "uid")
        return {r: (old.get(r), new.get(r)) for r in roles if old.get(r) != new.get(r)}

    @property
    def action_text(self) -> str:
        return tr(_ACTION_TEXTS.get(self.action, self.action))
