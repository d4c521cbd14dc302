"""The Roads tab: the editing tools, the list of roads, and a place to try a name."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import (
    QFrame,
    QGridLayout,
    QMenu,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QWidget,
)

from ...core.language import tr
from ..cards.panel import Cards
from ..common.office import Office
from ..common.widgets import button, column_in, show_text, small_label
from .actions import RoadActions
from .name_check import NameCheckPage
from .road_list import ListPage
from .segment_tool import FLIP, MERGE, RANGES, SPLIT


class RoadsPanel(QWidget):
    def __init__(self, office: Office, actions: RoadActions, cards: Cards) -> None:
        super().__init__()
        self.office, self.tool = office, actions.tool
        self.list, self.name_check = ListPage(office, cards), NameCheckPage(office)
        self.hint, self.pages = small_label(), QTabWidget(documentMode=True)
        scroll = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        scroll.setWidget(self.name_check)
        self.pages.addTab(self.list, tr("List"))
        self.pages.addTab(scroll, tr("Try a name"))
        titles = {RANGES: tr("Ranges"), SPLIT: tr("Split"), MERGE: tr("Merge"), FLIP: tr("Flip")}
        self._modes = {mode: button(t, partial(self._switch, mode)) for mode, t in titles.items()}
        for toggle in self._modes.values():
            toggle.setCheckable(True)
        draw = button(tr("New road"), lambda: office.when_ready(actions.draw))
        more = QPushButton(tr("More"))
        self.more_menu = QMenu(self)
        more.setMenu(self.more_menu)
        actions.add_layer_entries(self.more_menu)
        tools = QGridLayout()
        for index, widget in enumerate([*self._modes.values(), draw, more]):
            tools.addWidget(widget, *divmod(index, 3))
        tools.setSpacing(3)
        layout = column_in(self, tools, self.hint, self.pages, stretched=self.pages)
        layout.setContentsMargins(4, 6, 4, 4)
        self.tool.switched.connect(self._follow_tool)
        self._follow_tool()

    def take_keyboard(self) -> None:
        (self.name_check.field if self.pages.currentIndex() else self.list.table).setFocus()

    def _switch(self, mode: str) -> None:
        if self.tool.mode == mode:
            self.tool.leave()
        else:
            self.office.when_ready(partial(self.tool.start, mode))
        self._follow_tool()

    def _follow_tool(self) -> None:
        for mode, toggle in self._modes.items():
            toggle.setChecked(self.tool.mode == mode)
        show_text(self.hint, self.tool.hint)
        if self.tool.mode:
            self.list.overlay.clear()
