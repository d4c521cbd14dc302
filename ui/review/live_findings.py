"""Keeps the findings and the roads' sign-off states current, for the pages that show them."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, QSignalBlocker, pyqtSignal

from ...core.checks.addresses.unknown_roads import NEARBY
from ...core.checks.finding import Finding
from ...core.checks.live_findings import Inspection
from ...core.checks.msag_file import Msag
from ...core.district.district import Change, District
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.lists import group_by
from ...core.model.features import Kind
from ...core.names.keys import name_key
from ...core.network.road import Road
from ...core.progress import Progress, no_progress, sub_progress
from ...core.records.review import FindingException, SignOff
from ...core.review.exceptions import still_open
from ...core.review.signoff import RoadState, findings_on, road_states, with_branches
from ..common.current_workspace import CurrentWorkspace
from ..common.messages import Messages
from ..common.tasks import Tasks

_MOST_EDITED = 1000  # rows, past which a task looks at them
States = dict[str, list[RoadState]]  # by name key
Result = tuple[Inspection, States, District]


class Inspector(QObject):
    """Idle until it is first asked to check, so that an office which never reviews pays nothing."""

    reset = pyqtSignal()  # a check of everything has begun, ended or been given up
    changed = pyqtSignal(list, list)  # the findings that have gone, and the new ones
    exceptions_changed = pyqtSignal()
    roads_changed = pyqtSignal(set)  # of name keys

    def __init__(self, current: CurrentWorkspace, tasks: Tasks, messages: Messages) -> None:
        super().__init__(current)
        self._current, self._tasks, self._messages = current, tasks, messages
        self.inspection: Inspection | None = None
        self.states: States = {}
        self.msag: Msag | None = None
        self._job: Job | None = None
        self._is_wanted = False
        self._missed: list[Change] = []
        self._edited: dict[Kind, set[int]] = {}  # rows not yet looked at for stale values
        self._sign_offs: set[SignOff] = set()
        self._exceptions_revision = self._sign_offs_revision = -1
        current.opened.connect(self._on_opened)
        current.changed.connect(self._on_changed)
        current.closed.connect(self._on_closed)

    @property
    def is_busy(self) -> bool:
        return bool(self._job and self._job.is_wanted)

    @property
    def all_states(self) -> list[RoadState]:
        return [state for key in sorted(self.states) for state in self.states[key]]

    def start(self) -> None:
        if self.inspection is None and not self.is_busy:
            self.check_everything()

    def compare_with(self, msag: Msag | None) -> None:
        self.msag = msag
        self.check_everything()

    def check_everything(self) -> None:
        self._check_in_task(None, [])

    def open_findings_on(self, road: Road) -> list[Finding]:
        """Returns the findings on a road and its branches that have no exception."""
        if self.inspection is None:
            return []
        district, inspection = self._current.district, self.inspection
        fids = (s.fid for branch in with_branches(district, road) for s in branch.segments)
        findings = [*inspection.of_name(road.key), *inspection.mentioning(Kind.ROADS, fids)]
        around = district.index(Kind.SITES).near(road.line.shape, NEARBY)
        findings += inspection.mentioning(Kind.SITES, around)
        return still_open(district, findings_on(district, road, dict.fromkeys(findings)))

    def _check_in_task(self, earlier: Inspection | None, changes: list[Change]) -> None:
        """Bring `earlier` up to date if that can be done, and otherwise check everything."""
        msag, states = self.msag, self.states
        layers, edited = self._current.workspace.column_rules.all(), self._edited
        self._stop()
        self._is_wanted = True
        if earlier is None:
            self._sign_offs = set(self._current.district.book.all(SignOff))

        def work(district: District, progress: Progress) -> Result:
            if earlier and (difference := earlier.update(district, changes, at_leisure=True)):
                keys = difference.keys | earlier.check_columns(district, layers, edited).keys
                return earlier, states | _states(district, keys), district
            inspection = Inspection(district, msag, sub_progress(progress, 0, 0.95))
            inspection.check_columns(district, layers)
            return inspection, _states(district, None, sub_progress(progress, 0.95, 1)), district

        self._job = self._tasks.run(tr("Checking addresses and roads"), work, self._on_checked)
        self._job.taskTerminated.connect(self.reset)
        self.reset.emit()

    def _stop(self) -> None:
        if self._job:
            self._job.abandon()
        self.inspection = self._job = None
        self.states, self._missed, self._edited = {}, [], {}

    def _on_checked(self, result: Result) -> None:
        if not self._current.is_ready:
            return  # the layers are being read again, and will then be checked again
        inspection, states, copy = result
        self._current.district.keep_statistics_of(copy)
        missed, self._missed = self._missed, []
        self.inspection, self.states = inspection, states
        # Edits made meanwhile are taken in before any page sees findings on features that are gone.
        with QSignalBlocker(self):
            self._on_changed(missed)
        self.reset.emit()

    def _on_changed(self, changes: list[Change]) -> None:
        workspace = self._current.workspace
        for kind, fids in workspace.last_edited.items() if self._is_wanted else ():
            self._edited.setdefault(kind, set()).update(fids)
        if self.inspection is None:
            if self.is_busy:
                self._missed += changes
            return
        with self._messages.reporting():
            district = self._current.district
            is_small = sum(map(len, self._edited.values())) <= _MOST_EDITED
            difference = self.inspection.update(district, changes) if is_small else None
            if difference is None:
                self._check_in_task(self.inspection, changes)
                return
            edited, self._edited = self._edited, {}
            layers = workspace.column_rules.all() if any(edited.values()) else []
            stale = self.inspection.check_columns(district, layers, edited)
            keys = difference.keys | stale.keys
            if (revision := district.book.revision(SignOff)) != self._sign_offs_revision:
                self._sign_offs_revision = revision
                old, self._sign_offs = self._sign_offs, set(district.book.all(SignOff))
                keys.update(name_key(record.road) for record in old ^ self._sign_offs)
            self.states.update(_states(district, keys))
            self.changed.emit(difference.gone + stale.gone, difference.new + stale.new)
            if (revision := district.book.revision(FindingException)) != self._exceptions_revision:
                self._exceptions_revision = revision
                self.exceptions_changed.emit()
            self.roads_changed.emit(keys)

    def _on_opened(self) -> None:
        if self._is_wanted:
            self.check_everything()

    def _on_closed(self) -> None:
        self._stop()
        self._is_wanted, self.msag = False, None
        self.reset.emit()


def _states(district: District, keys: set[str] | None, progress: Progress = no_progress) -> States:
    by_key = group_by(road_states(district, keys, progress), lambda state: state.key)
    return {key: [] for key in keys or ()} | by_key
