"""Lists the features that wait for a decision, road by road."""

from __future__ import annotations

from collections import defaultdict
from functools import cache, partial
from typing import NamedTuple

from ..checks.collector import usual_spelling
from ..district.district import District
from ..language import tr
from ..model.features import APPROVED, PROPOSED, Kind, Site, kind_of
from ..progress import Progress, no_progress, sub_progress, with_progress
from .approval import REVIEWED_KINDS, in_force, not_yet_in_force, stage, stage_text, with_status
from .approval_blockers import blockers
from .plat_reservations import unreleased
from .versions import RoadOrSite, has_moved, label_of, reviewed_roles, reviewed_table


class Waiting(NamedTuple):
    feature: RoadOrSite
    label: str  # "19 Pine Rd → 21 Pine Rd"
    state: str
    errors: tuple[str, ...] = ()  # what blocks its approval


def queue(
    district: District, wanted: str, progress: Progress = no_progress
) -> dict[str, list[Waiting]]:
    """Returns the features at one stage by road name: the segments, then the addresses in order."""
    features = [
        reviewed_table(district, kind)[fid]
        for kind in REVIEWED_KINDS
        for fid in _candidates(district, kind, wanted)
    ]
    features = [feature for feature in features if stage(district, feature) == wanted]
    progress(0.1)
    blocked = blockers(district, features) if wanted == PROPOSED else {}
    by_road, spelling = defaultdict(list), cache(partial(usual_spelling, district))
    for feature in with_progress(sorted(features, key=_order), sub_progress(progress, 0.7, 1)):
        errors = tuple(blocked.get((kind_of(feature), feature.fid), ()))
        row = Waiting(feature, _label(district, feature), stage_text(district, feature), errors)
        by_road[spelling(feature.name) or tr("No road name")].append(row)
    return dict(sorted(by_road.items(), key=lambda item: item[0].casefold()))


def pending_values(district: District, feature: RoadOrSite) -> dict[str, tuple[object, object]]:
    """Returns (in force, pending) for each role that differs. The key "shape" means it moved."""
    old = in_force(district, feature)
    if old is None:
        return {}
    roles = reviewed_roles(district, kind_of(old))
    pairs = {role: (getattr(old, role), getattr(feature, role)) for role in roles}
    moved = {"shape": (None, None)} if has_moved(old, feature) else {}
    return {role: pair for role, pair in pairs.items() if pair[0] != pair[1]} | moved


def _candidates(district: District, kind: Kind, wanted: str) -> list[int]:
    if wanted == APPROVED:
        return not_yet_in_force(district, kind)
    fids = with_status(district, kind, wanted)
    reserved = unreleased(district) if fids and wanted == PROPOSED else ()
    return [fid for fid in fids if (kind, fid) not in reserved]


def _order(feature: RoadOrSite) -> tuple[int, int, str]:
    return (1, feature.number or 0, feature.address) if isinstance(feature, Site) else (0, 0, "")


def _label(district: District, feature: RoadOrSite) -> str:
    old, label = in_force(district, feature), label_of(feature)
    return f"{label_of(old)} → {label}" if old and label_of(old) != label else label
