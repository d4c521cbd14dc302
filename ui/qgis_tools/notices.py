"""Says in the message bar what an edit by QGIS's own tools has broken, and offers what is left to do."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from itertools import chain

from qgis.core import Qgis
from qgis.gui import QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.district.district import Change, District, net_changes
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import format_number, tr
from ...core.layers.tasks import Job
from ...core.layers.workspace.tool_edits import ToolEdit
from ...core.layers.writing.undo import restore_deleted
from ...core.maintenance.follow_ups import (
    Consequences,
    FollowUp,
    consequences,
    continues,
    present_feature,
    standing_changes,
    with_present_fids,
)
from ...core.maintenance.new_findings import road_keys_of
from ...core.model.features import Kind, Site
from ...core.model.revisions import OutOfDate
from ...core.progress import Progress
from ...core.review.decisions import retire
from ..common.office import Office
from ..common.preview import offer_plan

_MOST_NOTICES = 20
_MANY = 1000  # changes, which are taken to concern every notice
_MOST_SPELT_OUT = 2  # findings


@dataclass(eq=False)
class _Notice:
    """One edit, or several that belong together, and the message about it."""

    edits: list[list[Change]]
    is_due: bool = True  # to be looked at again
    is_new: bool = True
    shown: tuple[str, ...] = ()  # the message's text and labels
    item: QgsMessageBarItem | None = None
    # The subjects of follow-ups that were taken. Some leave the edited features as they were.
    settled: frozenset[str] = frozenset()

    @property
    def changes(self) -> list[Change]:
        return net_changes(chain(*self.edits))

    @property
    def is_open(self) -> bool:
        """Whether a follow-up is, or may be about to be, on offer."""
        return not self.is_dismissed and (self.is_new or len(self.shown) > 1)

    @property
    def is_dismissed(self) -> bool:
        return self.item is not None and sip.isdeleted(self.item)


class Notices(QObject):
    """A message stays until it is dismissed or is no longer true. A redo brings it back.

    The work is done in a task, so that no edit waits for it.
    """

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._notices: list[_Notice] = []
        self._job: Job | None = None
        self._bulk: dict[ToolEdit, QgsMessageBarItem] = {}
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._look)
        office.edited_by_tool.connect(self._add)
        office.edited_in_bulk.connect(self._offer_columns)
        office.changed.connect(self._on_changed)
        office.saved.connect(self._on_new_fids)
        office.opened.connect(self._on_new_fids)
        office.opened.connect(self._on_read_again)
        office.closed.connect(self.clear)

    def clear(self) -> None:
        self._timer.stop()
        self._stop()
        for edit in list(self._bulk):
            self._withdraw_bulk(edit)
        for notice in self._notices.copy():
            self._drop(notice)

    def _add(self, changes: list[Change]) -> None:
        earlier = [n for n in self._notices if n.is_open and continues(n.changes, changes)]
        for notice in earlier:
            self._drop(notice)
        self._notices.append(_Notice([*chain(*(notice.edits for notice in earlier)), changes]))
        for notice in self._notices[:-_MOST_NOTICES]:
            self._drop(notice)
        self._look_soon()

    def _on_changed(self, changes: list[Change]) -> None:
        for edit, item in list(self._bulk.items()):
            if sip.isdeleted(item) or not self._office.workspace.tool_edits.stands(edit):
                self._withdraw_bulk(edit)
        if not self._notices:
            return
        district = self._office.district
        touched = _subjects(district, changes) if len(changes) <= _MANY else None
        for notice in self._notices:
            # A change to the book alone may be an exception to a finding.
            notice.is_due |= not touched or not touched.isdisjoint(
                _subjects(district, notice.changes)
            )
        self._look_soon()

    def _on_read_again(self) -> None:
        """The fids of an unsaved bulk edit may now be those of other features."""
        for edit in [edit for edit in self._bulk if edit.saved is None]:
            self._withdraw_bulk(edit)
            if self._office.is_ready and self._office.workspace.tool_edits.stands(edit):
                self._warn_of_stale(len(edit.fids))

    def _warn_of_stale(self, count: int) -> None:
        text = tr(
            "Features whose dependent columns could not be updated: {count}. The Review tab lists "
            "their out-of-date values."
        )
        self._office.messages.warn(text.format(count=format_number(count)))

    def _on_new_fids(self) -> None:
        if not self._office.is_ready:
            return
        workspace = self._office.workspace
        unsaved = workspace.recorder.edited() if self._notices else set()
        for notice in self._notices:
            notice.edits = [with_present_fids(workspace.district, notice.changes, unsaved)]
            notice.is_due = True
        self._look_soon()

    def _look_soon(self) -> None:
        if any(notice.is_due for notice in self._notices):
            self._stop()
            self._timer.start()

    def _stop(self) -> None:
        if self._job:
            self._job.abandon()
        self._job = None

    def _look(self) -> None:
        for notice in [notice for notice in self._notices if notice.is_dismissed]:
            self._drop(notice)
        due = {n: (n.edits, n.settled) for n in self._notices if n.is_due}
        if not (due and self._office.is_ready):
            return

        def work(district: District, progress: Progress) -> dict[_Notice, Consequences]:
            found: dict[_Notice, Consequences] = {}
            for notice, (edits, settled) in due.items():
                progress(len(found) / len(due))
                found[notice] = consequences(district, standing_changes(district, edits), settled)
            return found

        with self._office.messages.reporting():
            self._job = self._office.tasks.run(tr("Checking the edit"), work, self._show_all)

    def _show_all(self, found: dict[_Notice, Consequences]) -> None:
        for notice in self._notices.copy() if self._office.is_ready else ():
            if notice in found:
                self._show(notice, found[notice])

    def _show(self, notice: _Notice, found: Consequences) -> None:
        notice.settled = frozenset(found.settled)
        may_retire = self._office.workspace.may_approve
        offers = [each for each in found.follow_ups if may_retire or not each.to_retire]
        text = _text(found, offers)
        shown = (text, *(offer.label for offer in offers))
        if notice.is_dismissed or (notice.is_new and not text and len(notice.edits) == 1):
            self._drop(notice)
        elif shown != notice.shown:
            messages, level = self._office.messages, Qgis.MessageLevel.Warning
            messages.withdraw(notice.item)
            buttons = [(offer.label, partial(self._take, notice, offer)) for offer in offers]
            notice.item = messages.offer(text, buttons, level) if text else None
        notice.shown, notice.is_due, notice.is_new = shown, False, False

    def _drop(self, notice: _Notice) -> None:
        self._notices.remove(notice)
        self._office.messages.withdraw(notice.item)

    def _take(self, notice: _Notice, offer: FollowUp) -> None:
        """Work the follow-up out afresh, since the layers may have changed since it was offered."""
        office, edits, settled = self._office, notice.edits, notice.settled

        def work(district: District, _: Progress) -> Plan:
            changes = standing_changes(district, edits)
            for each in consequences(district, changes, settled).follow_ups:
                if each.plan and (each.subject, each.label) == (offer.subject, offer.label):
                    return each.plan()
            raise OutOfDate

        def note_taken() -> None:
            notice.settled, notice.is_due = settled | {offer.subject}, True
            self._look_soon()

        def preview(plan: Plan) -> None:
            if dialog := offer_plan(office, plan):
                dialog.accepted.connect(note_taken)

        with office.messages.reporting():
            if offer.to_retire:
                self._restore(offer.to_retire)
            else:
                office.tasks.run(offer.label, work, preview)

    def _restore(self, deleted: tuple[Site, ...]) -> None:
        """Put the addresses back first, so that they are safe whatever becomes of retiring them."""
        workspace = self._office.workspace
        revision = workspace.district.revision
        workspace.require_current(revision)
        restore_deleted(workspace.layer(Kind.SITES), [site.fid for site in deleted])
        workspace.sync()
        self._office.when_ready(partial(self._retire, deleted))

    def _retire(self, deleted: tuple[Site, ...]) -> None:
        office, workspace = self._office, self._office.workspace
        workspace.require_decisions(Kind.SITES)
        found = (present_feature(office.district, Kind.SITES, site) for site in deleted)
        sites = [site for site in found if isinstance(site, Site)]
        if len(sites) < len(deleted):
            raise AddressingError(tr("They have been edited since, so nothing was retired."))
        if office.apply(plan := retire(office.district, sites, workspace.who)) is not None:
            office.messages.say(tr("{0}: done. Ctrl+Z undoes it.").format(plan.title))

    def _offer_columns(self, edit: ToolEdit) -> None:
        office, tool_edits = self._office, self._office.workspace.tool_edits

        def update() -> None:
            self._withdraw_bulk(edit)
            with office.messages.reporting():
                if left_out := tool_edits.write_dependent_columns(edit):
                    self._warn_of_stale(left_out)

        with office.messages.reporting():
            if not tool_edits.has_dependent_columns(edit):
                return
            text = tr(
                "{count} features of “{layer}” were edited at once. The columns that depend on "
                "that edit are not updated yet."
            ).format(
                count=format_number(len(edit.fids)), layer=office.workspace.layer(edit.kind).name()
            )
            level = Qgis.MessageLevel.Warning
            self._bulk[edit] = office.messages.prompt(text, tr("Update them"), update, level)

    def _withdraw_bulk(self, edit: ToolEdit) -> None:
        self._office.messages.withdraw(self._bulk.pop(edit, None))


def _subjects(district: District, changes: list[Change]) -> set[object]:
    """Returns the features and the road names that these changes concern."""
    return {*road_keys_of(district, changes), *((c.kind, c.feature.fid) for c in changes)}


def _text(found: Consequences, offers: list[FollowUp]) -> str:
    messages = list(dict.fromkeys(finding.message for finding in found.findings))
    if len(messages) > _MOST_SPELT_OUT:
        more = tr("More new findings, in the Review tab: {count}.")
        messages[_MOST_SPELT_OUT:] = [more.format(count=len(messages) - _MOST_SPELT_OUT)]
    return " ".join(filter(None, [*(offer.text for offer in offers), *messages]))
