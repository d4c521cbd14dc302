"""Finds the conflicts between this user's unsaved edits and what others have saved meanwhile."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from ...district.district import Change, District
from ...district.same_address import sharing_number, with_same_address
from ...errors import AddressingError
from ...language import tr
from ...model.features import RETIRED, Feature, Kind, Segment, Site
from ...model.site_types import takes_address
from ...names.keys import name_key
from ...records.approval import Approval
from ...records.book import Key, Writes
from ...records.history import NOTED
from ...records.layers import FeatureDetails
from ...review.history import all_entries
from ...review.versions import label_of
from ...tracking.comparing import TableComparison
from ...tracking.duplicate_addresses import AddressTaken, Duplicate
from .unsaved_edits import UnsavedEdits

if TYPE_CHECKING:
    from .workspace import Workspace

_MOST_NAMED = 5
_OF_FEATURES = (Approval, FeatureDetails)  # a conflict over one of these is told as its feature's


class Conflicts:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self.contested: dict[tuple[Kind, int], str] = {}  # edited here, and saved by whom since
        self._contested_records: dict[Key, str] = {}  # likewise, of the book
        self.allowed: set[str | int] = set()  # the `key` of each duplicate that is to be saved
        self._warnings: list[str] = []  # a sentence for each edit that must be looked at
        self._others_addresses: set[str] = set()  # the addresses that others have given
        self._edited_unread: set[Kind] = set()  # edited when their files had changed unnoticed

    def clear(self) -> None:
        self.contested, self.allowed, self._warnings = {}, set(), []
        self._others_addresses, self._edited_unread = set(), set()
        self._contested_records = {}

    def take_over(self, earlier: Conflicts) -> None:
        """Take on the conflicts of the workspace that this replaces, whose unsaved edits stay."""
        self.contested, self.allowed = earlier.contested, earlier.allowed
        self._warnings, self._others_addresses = earlier._warnings, earlier._others_addresses
        self._contested_records = earlier._contested_records

    def note_edit(self, kind: Kind) -> None:
        """Note that one of QGIS's own tools has edited this layer."""
        refresher = self._workspace.refresher
        if not refresher.is_busy and (refresher.obstacle or refresher.stamps.have_changed()):
            self._edited_unread.add(kind)

    def note_records(self, stored: Writes, who: Mapping[Key, str] | None = None) -> None:
        """Note each record that is edited here, and that someone has since stored differently.

        Call it before the record buffer takes `stored` in.
        """
        buffer = self._workspace.record_buffer
        for key in stored.keys() & buffer.edited():
            is_known = stored[key] in (buffer.stored(*key), buffer.book.get(*key))
            if not (is_known or key[0] in _OF_FEATURES):
                self._contested_records[key] = who[key] if who else tr("A colleague")

    def take_in(self, saved: District, comparisons: Mapping[Kind, TableComparison]) -> bool:
        """Keep the unsaved edits on their features, now that the layers hold `saved`.

        Returns whether the edits had to be made again.
        """
        workspace, recorder = self._workspace, self._workspace.recorder
        self.contested = {
            (kind, now): who
            for (kind, fid), who in self.contested.items()
            if (now := comparisons[kind].fid_now(fid)) is not None
        }
        has_edits = workspace.has_edits
        lost: dict[Kind, list[Feature]] = {}
        for kind, comparison in comparisons.items():
            edited = recorder.saved_rows(kind)
            for fid in recorder.overwritten(kind, comparison):
                self.contested[kind, fid] = _last_editor(saved, kind, saved.table(kind)[fid])
            for old, new in comparison.changes:
                if old and new and old.fid in edited:
                    self.contested[kind, new.fid] = _last_editor(saved, kind, new)
                if isinstance(new, Site) and has_edits:
                    self._others_addresses.add(new.address)
            lost[kind] = [old for fid, old in edited.items() if comparison.fid_now(fid) is None]
            self._warn_of_dropped(saved, kind, lost[kind])
            self._warn_of_uncertain(kind, edited, comparison)
        self._edited_unread = set()
        if Kind.SITES in comparisons:
            self._warn_of_renamed(saved, comparisons[Kind.ROADS])
        taken = {kind: recorder.unsaved_ids(kind) for kind in comparisons}
        taken = {k: uids and uids & {*saved.table(k).column("uid")} for k, uids in taken.items()}
        # What has been undone can still be redone, so any command on a stack counts.
        is_misplaced = any(
            comparison.new_fids and workspace.layers[kind].undoStack().count()
            for kind, comparison in comparisons.items()
            if comparison.has_moved_rows or lost[kind]
        )
        if not (is_misplaced or any(taken.values())):
            return False
        edits = UnsavedEdits(workspace)
        for kind, comparison in comparisons.items():
            edits.follow(kind, comparison)
            edits.forget_records_of(kind, {old.uid for old in lost[kind]} - {""})
            edits.replace_ids(kind, {uid: saved.new_uid(kind) for uid in sorted(taken[kind])})
        edits.make_again()
        return True

    def refuse_contested(self) -> None:
        """Raises once, so that nobody overwrites or approves a colleague's work unawares."""
        edited = self._workspace.recorder.edited()
        contested = [(key, who) for key, who in self.contested.items() if key in edited]
        sentences = self._warnings + self._record_sentences()
        self._warnings, self.contested, self._contested_records = [], {}, {}
        for (kind, fid), who in contested[:_MOST_NAMED]:
            if feature := self._workspace.district.table(kind).get(fid):
                text = tr("{who} changed {name} while you were editing it.")
                sentences.append(text.format(who=who, name=label_of(feature)))
            else:
                text = tr("{who} changed or deleted a feature that you have edited or deleted.")
                sentences.append(text.format(who=who))
        if sentences:
            advice = tr("Nothing was saved. Look at it, and then save again or undo your edit.")
            distinct = list(dict.fromkeys(sentences))[: 2 * _MOST_NAMED]
            raise AddressingError(" ".join([*distinct, advice]))

    def refuse_duplicates(self, changes: Iterable[Change]) -> None:
        """Refuse each address that someone else has given since it was given here."""
        district, duplicates = self._workspace.district, []
        for kind, old, new in changes if self._others_addresses else ():
            if not isinstance(new, Site) or new.status == RETIRED:
                continue
            if isinstance(old, Site) and old.status != RETIRED and old.address == new.address:
                continue
            if not takes_address(district.standard, new):
                continue
            # One that was given and then retired counts too, since its number stays reserved.
            others = with_same_address(district, new, sharing_number(district, new, new.unit))
            if holder := next((s for s in others if s.address in self._others_addresses), None):
                who = _last_editor(district, kind, holder)
                duplicates.append(Duplicate(new.uid, new.address, who, new.fid))
        if refused := [duplicate for duplicate in duplicates if duplicate.key not in self.allowed]:
            raise AddressTaken(refused)

    def _record_sentences(self) -> list[str]:
        buffer, sentences = self._workspace.record_buffer, []
        text = tr("{who} changed {name} while you were editing it. Your save would replace that.")
        for key in filter(self._contested_records.__contains__, buffer.edited()):
            record = buffer.book.get(*key) or buffer.stored(*key)
            name = getattr(record, "title", "") or tr("a record of the address book")
            sentences.append(text.format(who=self._contested_records[key], name=name))
        return sentences

    def _warn_of_dropped(self, saved: District, kind: Kind, lost: list[Feature]) -> None:
        edits = self._workspace.layers[kind].editBuffer()
        lost = [old for old in lost if edits is not None and not edits.isFeatureDeleted(old.fid)]
        for old in lost[:_MOST_NAMED]:
            text = tr("{who} deleted or replaced {name}, so your edit of it has been undone.")
            sentence = text.format(who=_last_editor(saved, kind, old), name=label_of(old))
            self._warnings.append(sentence)
            self._workspace.noticed.emit(sentence)

    def _warn_of_uncertain(
        self, kind: Kind, edited: dict[int, Feature], comparison: TableComparison
    ) -> None:
        """Warn of each edit that may have been meant for another feature than it is now on.

        QGIS may have shown the rows from before they moved or from after.
        """
        is_ambiguous = kind in self._edited_unread and comparison.has_moved_rows
        uncertain = [
            old
            for fid, old in edited.items()
            if comparison.fid_now(fid) is not None and (is_ambiguous or fid in comparison.alike)
        ]
        text = tr(
            "Rows were renumbered while you were editing. Your edit was taken to be of {name}."
        )
        self._warnings += [text.format(name=label_of(old)) for old in uncertain[:_MOST_NAMED]]

    def _warn_of_renamed(self, saved: District, roads: TableComparison) -> None:
        """Warn of each address that an unsaved edit puts on a road name that has been given up."""
        renamed = {
            name_key(old.name): new
            for old, new in roads.changes
            if isinstance(old, Segment) and isinstance(new, Segment)
            if old.name and name_key(old.name) != name_key(new.name)
        }
        if not renamed:
            return
        district, recorder = self._workspace.district, self._workspace.recorder
        before = recorder.saved_rows(Kind.SITES)
        text = tr("{who} renamed {old} to {new} while you were editing {address}.")
        edited = filter(None, map(district.sites.get, recorder.edited_fids(district, Kind.SITES)))
        for site in edited:
            is_named_here = getattr(before.get(site.fid), "name", None) != site.name
            if is_named_here and (road := renamed.get(name_key(site.name))):
                who = _last_editor(saved, Kind.ROADS, road)
                self._warnings.append(
                    text.format(who=who, old=site.name, new=road.name, address=site.address)
                )


def _last_editor(district: District, kind: Kind, feature: Feature) -> str:
    """Returns who last saved the feature, by the history."""
    label = label_of(feature)
    for entry in reversed(all_entries(district)):
        has_label = label in (entry.old_label, entry.new_label)
        is_about = entry.uid == feature.uid and (entry.uid or has_label)
        if is_about and entry.kind == kind.value and entry.action != NOTED:
            if not entry.is_outside:
                return entry.who
            break
    return tr("Another program")
