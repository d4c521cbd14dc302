"""Road by road: the checklist, the four corrections and the signature."""

from __future__ import annotations

import math
from collections import Counter

import shapely
from qgis.PyQt.QtCore import QAbstractListModel, QModelIndex, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QListView, QProgressBar

from ...core.checks.finding import NOTICE
from ...core.language import tr
from ...core.layers.user import remember_reviewer, reviewer
from ...core.network.road import Road
from ...core.numbering.schemes import scheme_of
from ...core.review.checklist import CHECKLIST
from ...core.review.signoff import (
    BEGUN,
    LAPSED,
    SIGNED,
    WAITING,
    RoadState,
    progress_text,
    sign_off,
    tick,
    with_branches,
)
from ..common.map_overlay import BLUE
from ..common.widgets import (
    button,
    column_in,
    combo_box,
    fill_combo_box,
    in_a_row,
    lay_out,
    small_label,
)
from ..common.window import Window
from .corrections import pick_comment
from .drawing import draw_numbers
from .live_findings import Inspector
from .page import ReviewPage

_MARKS = {WAITING: "○", BEGUN: "◐", SIGNED: "✔", LAPSED: "↺"}


class RoadStatesModel(QAbstractListModel):
    def __init__(self) -> None:
        super().__init__()
        self.states: list[RoadState] = []

    def show(self, states: list[RoadState]) -> None:
        if len(states) == len(self.states):
            self.states = states
            self.dataChanged.emit(self.index(0), self.index(len(states) - 1))
        else:
            self.beginResetModel()
            self.states = states
            self.endResetModel()

    def rowCount(self, parent: object = None) -> int:
        return len(self.states)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        state = self.states[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return f"{_MARKS[state.state]}  " + ", ".join((state.name, *state.communities[:2]))
        return state.text if role == Qt.ItemDataRole.ToolTipRole else None


class SignOffPage(ReviewPage):
    def __init__(self, window: Window, inspector: Inspector) -> None:
        super().__init__(window, inspector)
        self._is_refreshing = False
        self.community, self.progress = combo_box([]), QProgressBar()
        self.model, self.list = RoadStatesModel(), QListView(uniformItemSizes=True)
        self.list.setModel(self.model)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.items = {
            item.key: QCheckBox(tr(item.label), toolTip=tr(item.guidance)) for item in CHECKLIST
        }
        self.status = small_label()
        self.who = QLineEdit(reviewer(), placeholderText=tr("Your name"), maxLength=200)
        self.sign_button = button(tr("Sign off"), self.sign)
        comment = button(tr("Pin a comment"), lambda: pick_comment(self.office))
        layout = column_in(self, self.progress, in_a_row(self.community, self.fishbones))
        layout.setSpacing(4)
        lay_out(layout, self.list, self.status, *self.items.values(), stretched=self.list)
        layout.addLayout(in_a_row(self.correct_button, comment))
        layout.addLayout(in_a_row(self.who, self.sign_button))
        self.list.selectionModel().currentChanged.connect(self._zoom_to_road)
        self.community.activated.connect(self.refresh)
        for box in self.items.values():
            box.clicked.connect(self._tick)
        inspector.reset.connect(self.refresh)
        inspector.roads_changed.connect(self.refresh)
        self.refresh()

    @property
    def state(self) -> RoadState | None:
        row = self.list.currentIndex().row()
        return self.model.states[row] if 0 <= row < len(self.model.states) else None

    def road(self) -> Road | None:
        state = self.state
        return self.office.district.road_at(state.name, state.xy) if state else None

    def refresh(self, *_: object) -> None:
        if self.inspector.is_busy or (self.inspector.inspection and not self.is_live):
            self._update_controls()
            return
        current, by_key = self.state, self.inspector.states
        states = [state for key in sorted(by_key) for state in by_key[key]]
        communities = sorted({name for state in states for name in state.communities})
        options = [(tr("All communities"), ""), *((name, name) for name in communities)]
        fill_combo_box(self.community, options, self.community.currentData())
        if community := self.community.currentData():
            states = [state for state in states if community in state.communities]
        self._is_refreshing = True
        self.model.show(states)
        same_name = [
            row for row, state in enumerate(states) if current and state.key == current.key
        ]
        if current and same_name:
            row = min(same_name, key=lambda row: math.dist(states[row].xy, current.xy))
            self.list.setCurrentIndex(self.model.index(row))
        self._is_refreshing = False
        self.progress.setRange(0, max(1, len(states)))
        self.progress.setValue(sum(state.state == SIGNED for state in states))
        self.progress.setFormat(progress_text(states))
        self._update_controls()

    def sign(self) -> None:
        with self.office.messages.reporting():
            if self.is_live and (state := self.state) and (road := self.road()):
                findings = self.inspector.open_findings_on(road)
                plan = sign_off(self.office.district, state, self.who.text(), findings)
                if self.office.apply(plan) is not None:
                    remember_reviewer(self.who.text())
                    self._go_to_next()

    def draw(self) -> None:
        """Mark the road, with arrows the way that its numbers rise."""
        district, road = self.office.district, self.road()
        for branch in with_branches(district, road) if road else ():
            for reach in scheme_of(district, branch).reaches[1]:
                ends = (reach.start, reach.end)[:: reach.direction]
                line = shapely.linestrings(branch.line.between(*ends))
                self.overlay.line(line, BLUE, 4, arrows=True)
            draw_numbers(self.overlay, self.office.workspace, branch)

    def _go_to_next(self) -> None:
        states, row = self.model.states, self.list.currentIndex().row()
        rows = (*range(row + 1, len(states)), *range(row))
        if unsigned := [row for row in rows if states[row].state != SIGNED]:
            self.list.setCurrentIndex(self.model.index(unsigned[0]))

    def _tick(self) -> None:
        if self.is_live and (state := self.state):
            done = [key for key, box in self.items.items() if box.isChecked()]
            self.office.apply(tick(self.office.district, state, done))
        self._update_controls()

    def _zoom_to_road(self, *_: object) -> None:
        if not self._is_refreshing:
            self._update_controls()
            if self.is_live and (road := self.road()):
                branches = with_branches(self.office.district, road)
                self.look_at([branch.line.shape for branch in branches])

    def _update_controls(self) -> None:
        state, road = (self.state, self.road()) if self.is_live else (None, None)
        findings = self.inspector.open_findings_on(road) if road else []
        codes = Counter(finding.code for finding in findings if finding.severity != NOTICE)
        for item in CHECKLIST:
            box, count = self.items[item.key], sum(codes[code] for code in item.codes)
            box.setText(tr(item.label) + (f"  ⚠ {count}" if count else ""))
            box.setChecked(bool(state and item.key in state.ticked))
            box.setEnabled(bool(state))
        is_ticked = bool(state and state.state != SIGNED and len(state.ticked) == len(CHECKLIST))
        self.sign_button.setEnabled(is_ticked)
        if state:
            message = tr("{state} Open errors and warnings: {count}.")
            self.status.setText(message.format(state=state.text, count=codes.total()))
        else:
            self.status.setText(tr("Choose a road.") if self.is_live else self.waiting_text())
        self.redraw()
