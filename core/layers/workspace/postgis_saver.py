"""Saves every layer and the book in one transaction, and takes in what colleagues have saved.

QGIS would save a layer in up to four transactions of its own, so its edits are sent from here
and then cleared. Until the database has said yes, they stay where they are.
"""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING, NamedTuple

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from ...errors import AddressingError, not_none
from ...language import tr
from ...model.features import Kind
from ...records.approval import Approval, approval_key
from ...records.book import Key, Writes, new_key, writes_of
from ...records.book_file import record_from, record_types
from ...records.history import HistoryEntry
from ...review.approval import fids_by_uid
from ...tracking.duplicate_addresses import AddressTaken, Duplicate
from ..postgis.database import Unreachable, refusal_in
from ..postgis.rows import changes_fields, merge_saved_copies, unsaved_rows
from ..storage.new_book import TABLES
from ..storage.replay import Row
from ..unique_ids import UUID_FIELD
from ..writing.undo import clear_saved_edits
from .saver import Saver

if TYPE_CHECKING:
    from .workspace import Workspace

_KINDS = {table: kind for kind, table in TABLES.items()}
_MANY = 5000  # changed features, past which the layers are read again in a task
_POLL_INTERVAL = 60_000  # ms between looks for news, in case the server's own notice is lost


class _Sent(NamedTuple):
    """A save that the database may have made, though its answer has not come."""

    key: str
    edits: int  # the count of the user's edits until then
    writes: Writes


class PostgisSaver(Saver):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._database = not_none(workspace.database)
        self._sent: list[_Sent] = []
        self._edits = 0
        self._provider = workspace.layer(Kind.ROADS).dataProvider()
        self._notice_timer = QTimer(workspace, singleShot=True, interval=50, timeout=self._look)
        self._poll_timer = QTimer(workspace, interval=_POLL_INTERVAL, timeout=self._look)
        for layer in workspace.layers.values():
            workspace.listen(layer.undoStack().indexChanged, self._count_edit)
        workspace.listen(self._provider.notify, lambda _: self._notice_timer.start())

    def start(self) -> None:
        self._provider.setListening(True)
        self._poll_timer.start()
        self._notice_timer.start()

    def stop(self) -> None:
        super().stop()
        self._notice_timer.stop()
        self._poll_timer.stop()

    def save_all(self) -> None:
        """Save everything. Raises, with every edit kept, if the database does not take it all."""
        self.conclude()
        workspace, kinds = self._workspace, list(self._workspace.layers)
        if any(map(changes_fields, workspace.layers.values())):
            raise AddressingError(
                tr("A change to a table's fields cannot be saved together with other edits.")
            )
        if self._sent:
            self.catch_up()
        workspace.sync()
        self._conflicts.refuse_contested()
        entries = workspace.recorder.prepare(kinds)
        writes = self._record_buffer.due(layer.id() for layer in workspace.layers.values())
        writes |= writes_of(entry for _, entry in entries)
        rows = [row for k in kinds for row in unsaved_rows(workspace.layers[k], TABLES[k])]
        self._offer_versions(rows)
        if rows or writes:
            self._send(rows, writes)
        else:
            self._clear(writes)
            workspace.take_saved({})

    def store(self, kinds: list[Kind]) -> None:
        if writes := self._record_buffer.due([]):
            self._database.write(writes)
            self._record_buffer.mark_stored(writes, [])

    def write_records(self, writes: Writes) -> None:
        self._database.write(writes)
        self._record_buffer.take_in(writes)

    def before_commit(self, kind: Kind) -> None:
        """Save everything, so that QGIS's own Save finds nothing to do, or is made to fail."""
        self.conclude()
        layer = self._workspace.layers[kind]
        if not layer.isModified() or (changes_fields(layer) and not unsaved_rows(layer, "")):
            return
        try:
            self.save_all()
        except AddressingError as error:
            self._refuse(kind, error)

    def catch_up(self) -> None:
        """Take in everything that has been saved since the last look."""
        workspace, database = self._workspace, self._database
        if not workspace.is_ready:
            return
        workspace.sync()
        request = {
            "seen": database.seen,
            "history": self._record_buffer.book.has_read(HistoryEntry),
        }
        news = database.call("civic_news", request)
        database.take_about(news)
        if not self._poll_timer.isActive():  # the connection is back
            self._provider.setListening(False)
            self.start()
        if not news["changes"]:
            return
        types = record_types()
        saves = {key: rev for name, key, _, rev, _ in news["changes"] if name == "civic_saves"}
        confirmed = [sent for sent in self._sent if sent.key in saves]
        own_revisions = {saves[sent.key] for sent in confirmed}
        fids: dict[Kind, set[int]] = defaultdict(set)
        writes: Writes = {}
        theirs: dict[tuple[Kind, int], str] = {}
        their_records: dict[Key, str] = {}
        for name, key, who, revision, body in news["changes"]:
            if _KINDS.get(name) in workspace.layers:
                fids[_KINDS[name]].add(int(key))
                if revision not in own_revisions:
                    theirs[_KINDS[name], int(key)] = who
            elif name in types:
                writes[types[name], key] = body and record_from(types[name], body)
                if revision not in own_revisions:
                    their_records[types[name], key] = who
                    if types[name] is Approval:
                        theirs |= dict.fromkeys(self._features_decided_here(key), who)
        if confirmed:
            self._take_own(confirmed[-1], fids)
        self._conflicts.note_records({key: writes[key] for key in their_records}, their_records)
        self._record_buffer.take_in(writes)
        for kind in fids:
            workspace.layers[kind].reload()
            workspace.layers[kind].triggerRepaint()
        is_many = sum(map(len, fids.values())) > _MANY and not workspace.has_unsaved
        workspace.take_saved(fids, is_many)
        edited = workspace.recorder.edited() if workspace.is_ready else set()
        self._conflicts.contested |= {key: who for key, who in theirs.items() if key in edited}
        database.seen = news["revision"]
        for kind in fids or [Kind.SITES]:
            workspace.saved.emit(kind)

    def _offer_versions(self, rows: list[Row]) -> None:
        """Send with each reshaped segment the versions of its approval.

        An editor's approvals are not stored, but show the server how the ranges in force follow a
        segment's new line.
        """
        segments = self._workspace.district.segments
        for row in rows:
            if row["table"] == TABLES[Kind.ROADS] and "geom" in row.get("values", ()):
                is_new = "fid" not in row
                uid = row["values"].get(UUID_FIELD, "") if is_new else segments[row["fid"]].uid
                if standing := self._record_buffer.book.get(
                    Approval, approval_key(Kind.ROADS, uid)
                ):
                    row["versions"] = standing.versions

    def _send(self, rows: list[Row], writes: Writes) -> None:
        self._database.require_writable()
        sent = _Sent(new_key(), self._edits, writes)
        self._sent.append(sent)
        try:
            allowed = set(map(str, self._conflicts.allowed))
            answer = self._database.save(sent.key, rows, writes, allowed)
            self.catch_up()
        except Unreachable as error:
            self._poll_timer.stop()
            text = tr("Your edits are kept. Save again when the database is back. {cause}")
            raise AddressingError(text.format(cause=error)) from error
        if not answer:
            return
        self._sent = [other for other in self._sent if other is not sent]
        if "duplicates" in answer:
            taken = AddressTaken([Duplicate(**values) for values in answer["duplicates"]])
            self._workspace.duplicated.emit(taken.duplicates)
            raise taken
        if "behind" in answer:
            self._conflicts.refuse_contested()
            self.save_all()
            return
        text = tr("Nothing was saved, and your edits are kept. {reason}")
        raise AddressingError(text.format(reason=refusal_in(answer)))

    def _take_own(self, sent: _Sent, fids: dict[Kind, set[int]]) -> None:
        self._sent = []
        if sent.edits == self._edits:
            self._clear(sent.writes)
            return
        for kind, saved in fids.items():
            if self._workspace.layers[kind].isModified():
                merge_saved_copies(self._workspace.layers[kind], saved)

    def _clear(self, writes: Writes) -> None:
        layers = self._workspace.layers
        self._record_buffer.mark_stored(writes, [layer.id() for layer in layers.values()])
        for layer in layers.values():
            clear_saved_edits(layer)
        self.unlink(list(layers))
        self._conflicts.clear()

    def _features_decided_here(self, key: str) -> list[tuple[Kind, int]]:
        """Returns the feature whose approval this is, if that has an unsaved change here."""
        if self._record_buffer.stored(Approval, key) == self._record_buffer.book.get(Approval, key):
            return []
        name, _, uid = key.partition(":")
        by_uid = fids_by_uid(self._workspace.district, Kind(name), {uid})
        return [(Kind(name), fid) for fid in by_uid.values()]

    def _count_edit(self, _index: int) -> None:
        self._edits += 1

    def _look(self) -> None:
        if self.is_saving or sip.isdeleted(self._provider):
            return
        try:
            self.catch_up()
        except AddressingError as error:
            # QGIS asks for a password whenever it cannot connect, so this must not go on.
            self._poll_timer.stop()
            text = tr("Colleagues' changes will not be shown until you next save. {cause}")
            self._workspace.noticed.emit(text.format(cause=error))
