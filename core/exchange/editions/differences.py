"""What was added, removed, moved and changed between two editions."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple, cast

from ...district.statuses import UnknownStatus, unknown_words
from ...language import labelled, tr, translatable
from ...model.features import APPROVED, PROPOSED, RETIRED, SIDES, Segment, Site
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...review.versions import RoadOrSite, label_of
from ...tracking.comparing import distance_moved
from ...units import length_text
from .aspects import Aspect, address_aspects, detail_aspects
from .edition import Edition
from .pairs import pair_editions

ADDED, REMOVED, MOVED, CHANGED = "added", "removed", "moved", "changed"
CHANGE_TEXTS = {
    ADDED: translatable("Added"),
    REMOVED: translatable("Removed"),
    MOVED: translatable("Moved"),
    CHANGED: translatable("Changed"),
}
TOLERANCE = 2.0  # metres. Programs differ by up to this in converting between NAD 83 and WGS 84.


class Difference(NamedTuple):
    change: str  # CHANGED if it has also moved
    old: RoadOrSite | None  # for an addition, the feature that the old edition has retired, if any
    new: RoadOrSite | None
    aspects: tuple[Aspect, ...] = ()  # those that differ
    metres: float = 0  # how far it has moved; infinite if only one edition has its geometry
    paired_by: str = ""

    @property
    def feature(self) -> RoadOrSite:
        return cast(RoadOrSite, self.new or self.old)

    @property
    def what(self) -> str:
        """The names of what differs, as the change report gives them."""
        return " ".join([*(aspect.name for aspect in self.aspects), *["position"] * self.is_moved])

    @property
    def is_moved(self) -> bool:
        return self.metres > 0

    @property
    def labels(self) -> tuple[str, str]:
        """The old and the new address, or name and ranges."""
        return _title(None if self.change == ADDED else self.old), _title(self.new)

    def details(self, unit: str = "m") -> str:
        """Returns each old value beside the new one."""
        lines = [
            labelled(a.label, f"{a.old_text(self.old) or '–'} → {a.new_text(self.new) or '–'}")
            for a in self.aspects
        ]
        if self.metres == float("inf"):
            lines.append(tr("Only one edition has its position"))
        elif self.is_moved:
            lines.append(tr("Moved {length}").format(length=length_text(self.metres, unit)))
        return "; ".join(lines)


@dataclass
class Comparison:
    old: Edition
    new: Edition
    differences: list[Difference]
    unchanged: int
    aspects: list[Aspect]  # what was compared
    skipped: list[Aspect]  # what both editions fill, but mostly in different ways
    id_columns: tuple[str, str] | None
    unnamed: int  # features that are not listed, since the other edition's model has no such

    @property
    def summary(self) -> str:
        counts = Counter(difference.change for difference in self.differences)
        return tr(
            "Added: {added:,}. Removed: {removed:,}. Moved: {moved:,}. Changed: {changed:,}. "
            "The same: {same:,}."
        ).format(same=self.unchanged, **{change: counts[change] for change in CHANGE_TEXTS})

    @property
    def method(self) -> str:
        """How the features were paired, and what was compared."""
        lines = [tr("Paired by address and position, as the editions share no IDs.")]
        if self.id_columns:
            text = tr("Paired by the IDs in {0} and {1}, or else by address and position.")
            lines = [text.format(*self.id_columns)]
        labels = [tr("Position"), *(aspect.label for aspect in self.aspects)]
        lines.append(tr("Compared: {0}.").format("; ".join(labels)))
        if self.skipped:
            text = tr("Not compared, as most values differ: {0}.")
            lines.append(text.format("; ".join(aspect.label for aspect in self.skipped)))
        if self.unnamed:
            text = tr("Not listed, as NENA's layers hold nothing with no address or name: {0:,}.")
            lines.append(text.format(self.unnamed))
        return " ".join(lines)


def compare_editions(
    old: Edition, new: Edition, tolerance: float = TOLERANCE, progress: Progress = no_progress
) -> Comparison:
    """Returns the differences in meaning. Both tables must be on one plane.

    A retired feature counts as absent. One that the old edition has not yet put in effect is not
    missed in the new one. Raises for a status whose meaning is not known.
    """
    for edition in (old, new):
        if words := unknown_words(edition.table.column("status")):
            raise UnknownStatus(words)
    aspects, editions = address_aspects(old, new), (old, new)
    olds, news = ([f for f in edition.table if f.status != RETIRED] for edition in editions)
    progress(0.1)
    pairs = pair_editions(editions, (olds, news), aspects, tolerance)
    details, skipped = detail_aspects(old, new, [(a, b) for a, b, _ in pairs.paired])
    compared, found = aspects + details, []
    for before, after, reason in with_progress(pairs.paired, sub_progress(progress, 0.6, 0.9)):
        # Which plain columns belong to a side is not known.
        is_flipped = isinstance(after, Segment) and after.shape is not new.table[after.fid][1]
        differing = tuple(
            a for a in compared if not (a.is_same(before, after) or (a.is_column and is_flipped))
        )
        metres = distance_moved(before, after)
        if differing or metres > tolerance:
            change, metres = CHANGED if differing else MOVED, metres if metres > tolerance else 0
            found.append(Difference(change, before, after, differing, metres, reason))
    unchanged = len(pairs.paired) - len(found)
    missed = [feature for feature in pairs.olds if feature.status not in (PROPOSED, APPROVED)]
    count = len(missed) + len(pairs.news)
    missed, added = _expected_in(new, missed), _expected_in(old, pairs.news)
    unnamed = count - len(missed) - len(added)
    found += [Difference(REMOVED, feature, None) for feature in missed]
    retired = [feature for feature in old.table if feature.status == RETIRED] if added else []
    back = pair_editions(editions, (retired, added), aspects, tolerance).paired if retired else []
    earlier = {b.fid: a for a, b, _ in back if all(x.is_same(a, b) for x in aspects)}
    found += [Difference(ADDED, earlier.get(feature.fid), feature) for feature in added]
    found.sort(key=_order)
    return Comparison(old, new, found, unchanged, compared, skipped, pairs.id_columns, unnamed)


def _expected_in(edition: Edition, features: list[RoadOrSite]) -> list[RoadOrSite]:
    """Leaves out the features with no address or name, for a NENA layer that has none such."""

    def is_named(feature: RoadOrSite) -> bool:
        if isinstance(feature, Segment):
            return bool(feature.name)
        return bool((feature.number and feature.name) or feature.building_name or feature.building)

    if edition.table.spelt_out and all(map(is_named, edition.table)):
        return list(filter(is_named, features))
    return features


def _order(difference: Difference) -> tuple[str, int, str]:
    feature = difference.feature
    numbers = [feature.number or 0] if isinstance(feature, Site) else feature.range_on("L") or [0]
    return feature.name.casefold() or "~", min(numbers), label_of(feature)


def _title(feature: RoadOrSite | None) -> str:
    if isinstance(feature, Segment) and any(ends := [*map(feature.range_on, SIDES)]):
        ranges = " / ".join("{}–{}".format(*pair) if pair else "–" for pair in ends)
        return f"{label_of(feature)} ({ranges})"
    return label_of(feature) if feature else ""
