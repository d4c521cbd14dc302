"""The list of roads to sign off, one by one with a checklist, or a whole area at once."""

from __future__ import annotations

import math
from collections import Counter

import shapely
from qgis.PyQt.QtCore import QAbstractListModel, QModelIndex, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QListView, QProgressBar

from ...core.checks.finding import NOTICE
from ...core.language import tr
from ...core.layers.user import remember_reviewer, reviewer
from ...core.model.features import Kind
from ...core.network.road import Road
from ...core.numbering.schemes import scheme_of
from ...core.review.area_signoff import roads_in
from ...core.review.areas import has_words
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
from ..area_choice import COMMUNITY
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
from .area_signoff import AreaSignOffDialog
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
        if states and [state.key for state in states] == [state.key for state in self.states]:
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
            return f"{_MARKS[state.state]}  {state.label}"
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
        self.sign_button = button(tr("Sign off this road"), self.sign)
        self.area_button = button(tr("Sign off an area, or all roads…"), self._sign_area)
        self.search.setPlaceholderText(tr("Search by road or reviewer"))
        self.showing = combo_box(
            [(tr("All roads"), ""), (tr("Not signed off"), WAITING), (tr("Signed off"), SIGNED)]
        )
        comment = button(tr("Pin a comment"), lambda: pick_comment(self.office))
        layout = column_in(self, self.progress, self.area_button, self.search)
        lay_out(
            layout, in_a_row(self.showing, self.community), in_a_row(self.in_view, self.fishbones)
        )
        layout.setSpacing(4)
        lay_out(layout, self.list, self.status, *self.items.values(), stretched=self.list)
        layout.addLayout(in_a_row(self.correct_button, comment))
        layout.addLayout(in_a_row(self.who, self.sign_button))
        self.list.selectionModel().currentChanged.connect(self._zoom_to_road)
        self.showing.currentIndexChanged.connect(self.refresh)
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

    @property
    def area_choice(self) -> str:
        community = self.community.currentData()
        return (
            f"{COMMUNITY}:{community}"
            if community and not self.in_view.isChecked()
            else super().area_choice
        )

    def road(self) -> Road | None:
        state = self.state
        return self.office.district.road_at(state.name, state.xy) if state else None

    def refresh(self, *_: object) -> None:
        if self.inspector.is_busy or (self.inspector.inspection and not self.is_live):
            self._update_controls()
            return
        current, states = self.state, self.inspector.all_states
        communities = sorted({name for state in states for name in state.communities})
        options = [(tr("All communities"), ""), *((name, name) for name in communities)]
        fill_combo_box(self.community, options, self.community.currentData())
        self.community.setVisible(bool(communities))
        if community := self.community.currentData():
            states = [state for state in states if community in state.communities]
        self.progress.setRange(0, max(1, len(states)))
        self.progress.setValue(sum(state.state == SIGNED for state in states))
        self.progress.setFormat(progress_text(states))
        states = self._filtered(states)
        self._is_refreshing = True
        self.model.show(states)
        same_name = [
            row for row, state in enumerate(states) if current and state.key == current.key
        ]
        if current and same_name:
            row = min(same_name, key=lambda row: math.dist(states[row].xy, current.xy))
            self.list.setCurrentIndex(self.model.index(row))
        self._is_refreshing = False
        self._update_controls()

    def sign(self) -> None:
        with self.office.messages.reporting():
            if self.is_live and (state := self.state) and (road := self.road()):
                findings = self.inspector.open_findings_on(road)
                plan = sign_off(self.office.district, state, self.who.text(), findings)
                following = self._next_unsigned()
                if self.office.apply(plan) is not None:
                    remember_reviewer(self.who.text())
                    if following in self.model.states:
                        self.list.setCurrentIndex(
                            self.model.index(self.model.states.index(following))
                        )

    def draw(self) -> None:
        """Mark the road, with arrows the way that its numbers rise."""
        district, road = self.office.district, self.road()
        for branch in with_branches(district, road) if road else ():
            for reach in scheme_of(district, branch).reaches[1]:
                ends = (reach.start, reach.end)[:: reach.direction]
                line = shapely.linestrings(branch.line.between(*ends))
                self.overlay.line(line, BLUE, 4, arrows=True)
            draw_numbers(self.overlay, self.office.workspace, branch)

    def _filtered(self, states: list[RoadState]) -> list[RoadState]:
        if wanted := self.showing.currentData():
            states = [state for state in states if (state.state == SIGNED) == (wanted == SIGNED)]
        if typed := self.search.text():
            states = [state for state in states if has_words(state.searched_text, typed)]
        if (view := self.area_in_view()).shape is not None:
            district = self.office.district
            fids = district.index(Kind.ROADS).near(view.shape, 0)
            keys = {key for fid in fids for key in district.network.segment_keys(fid)}
            nearby = [state for state in states if state.key in keys]
            states = [road.state for road in roads_in(district, nearby, (), view)]
        return states

    def _sign_area(self) -> None:
        AreaSignOffDialog(self.office, self.inspector, self.area_choice).show()

    def _next_unsigned(self) -> RoadState | None:
        states, row = self.model.states, self.list.currentIndex().row()
        rows = (*range(row + 1, len(states)), *range(row))
        return next((states[row] for row in rows if states[row].state != SIGNED), None)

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
        self.sign_button.setEnabled(bool(state and state.state != SIGNED))
        if not self.who.isModified():
            self.who.setText(reviewer())  # which a dialog may have been given
        self.area_button.setEnabled(self.is_live)
        if state:
            message = tr("{state} Open errors and warnings: {count}.")
            self.status.setText(message.format(state=state.text, count=codes.total()))
        else:
            self.status.setText(tr("Choose a road.") if self.is_live else self.waiting_text())
        self.redraw()
