"""The cards' Status and history section, and their decisions on approval."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from qgis.PyQt.QtCore import QTimer

from ...core.district.district import District
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.lists import group_by
from ...core.model.features import Segment, Site, kind_of
from ...core.records.history import HistoryEntry
from ...core.review.approval import stage
from ...core.review.history import all_entries
from ..cards.actions import CardAction
from ..cards.card import Section
from ..cards.subject import Subject
from ..common.office import Office
from ..common.widgets import column_in, small_label
from .dialogs import DECISIONS, REINSTATE, DecisionDialog
from .history import HistoryDialog, entry_text
from .summary import summary_lines

_LATEST = 3  # saved changes
_Entries = dict[tuple[str, str], list[HistoryEntry]]  # by kind and unique ID, oldest first


class HistorySection(Section):
    key, rank = "history", 60

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office, self.title, self.text = office, tr("Status and history"), small_label()
        self._feature: Site | Segment | None = None
        self._entries: _Entries | None = None
        self._job: Job | None = None
        # It waits for a save to end, since each layer's is announced separately.
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._read)
        column_in(self, self.text)
        office.saved.connect(self._forget_entries)
        office.opened.connect(self._forget_entries)

    def reset(self) -> None:
        self._feature = None

    def display(self, subject: Subject) -> bool:
        self._feature = subject.feature
        self._describe()
        self._timer.start()
        return True

    def _describe(self) -> None:
        if not ((feature := self._feature) and self._office.is_ready):
            return
        entries = (self._entries or {}).get((kind_of(feature).value, feature.uid), [])
        latest = map(entry_text, entries[::-1][:_LATEST] if feature.uid else ())
        self.text.setText("\n".join([*summary_lines(self._office.district, feature), *latest]))

    def _read(self) -> None:
        is_wanted = self._feature and self._feature.uid and self.isVisible()
        if is_wanted and self._job is None and self._office.is_ready:
            with self._office.messages.reporting():
                self._job = self._office.tasks.run(
                    tr("Reading the history"), _by_feature, self._take
                )

    def _take(self, entries: _Entries) -> None:
        self._entries = entries
        self._describe()

    def _forget_entries(self) -> None:
        if self._job:
            self._job.abandon()
        self._entries = self._job = None
        self._timer.start()


def card_actions(office: Office, subject: Subject) -> Iterator[CardAction]:
    if not (feature := subject.feature):
        return
    whole: list[Segment | Site] = [feature]
    if subject.segment and subject.road:
        whole = list(subject.road.segments)
    for decision in DECISIONS:
        is_elsewhere = decision is REINSTATE and subject.site  # with its units, in `maintenance`
        if stage(office.district, feature) in decision.stages and not is_elsewhere:
            features = whole if decision.is_for_whole_road else [feature]
            ask = partial(DecisionDialog.ask, office, decision, features)
            may_approve = office.workspace.may_approve
            yield CardAction(tr(decision.entry), ask, HistorySection.key, 40, "", may_approve)
    yield CardAction(
        tr("History…"), lambda: HistoryDialog(office, feature).show(), HistorySection.key
    )


def _by_feature(district: District, _progress: object) -> _Entries:
    return group_by(all_entries(district), lambda entry: (entry.kind, entry.uid))
