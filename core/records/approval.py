"""Stored approvals, and the numbering rules that wait for one."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace

from ..model.features import Kind, Values
from .book import Record, stored

# In order, each ISO day ("" for always) with the values in force from it. None: no version is.
Timeline = list[tuple[str, Values | None]]


def approval_key(kind: Kind, name: str | int) -> str:
    """Returns the key of an `Approval`, given a uid, or of an `UnreviewedEdit`, given a fid."""
    return f"{kind.value}:{name}"


@stored("civic_standings")
@dataclass(frozen=True)
class Approval(Record):
    """The approved versions of a feature, and the last decision on it."""

    kind: str = ""
    uid: str = ""
    versions: str = "[]"  # a Timeline, as JSON
    decision: str = ""  # one of history's actions
    decided: str = ""  # an ISO time
    who: str = ""
    note: str = ""

    @property
    def timeline(self) -> Timeline:
        return [(day, values) for day, values in json.loads(self.versions)]

    def with_timeline(self, timeline: Timeline) -> Approval:
        return replace(self, versions=json.dumps(timeline, sort_keys=True, ensure_ascii=False))


@dataclass(frozen=True)
class UnreviewedEdit(Record):
    """An unsaved edit by QGIS's own tools, which saving will mark as proposed. Never stored."""

    kind: Kind = Kind.SITES
    fid: int = 0
    approval: Approval = Approval("")


@stored("civic_pending_rules")
@dataclass(frozen=True)
class PendingRule(Record):
    """A rule that was changed along with features that wait for approval. It has the rule's key."""

    before: str = ""  # the rule as JSON, or "" where there was none
    after: str = ""
    features: str = "[]"  # JSON: the approval's key of each feature that still waits

    @property
    def waiting(self) -> set[str]:
        return set(json.loads(self.features))
