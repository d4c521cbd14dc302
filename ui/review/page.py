"""What the findings and sign-off pages share: marks on the map that go when the page is hidden."""

from __future__ import annotations

from collections.abc import Sequence

import shapely
from qgis.core import QgsRectangle
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QCheckBox, QMenu, QPushButton, QWidget
from shapely.geometry.base import BaseGeometry

from ...core.language import tr
from ...core.network.road import Road
from ...core.review.areas import Area
from ..area_choice import EVERYWHERE, VIEW
from ..common.map_overlay import MapOverlay
from ..common.window import Window
from .corrections import add_corrections
from .drawing import draw_fishbones, draw_road_names
from .live_findings import Inspector

_MARGIN = 120.0


class ReviewPage(QWidget):
    def __init__(self, window: Window, inspector: Inspector) -> None:
        super().__init__()
        self.office, self.inspector = window.office, inspector
        self.fishbone_overlay = MapOverlay(self.office.map)
        self.overlay = MapOverlay(self.office.map)
        self.fishbones = QCheckBox(tr("Fishbone lines"), checked=True)
        self.fishbones.setToolTip(
            tr(
                "A line from each address to the place that its number has on the road. "
                "Zoomed far out, they are drawn for the current road only."
            )
        )
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.in_view = QCheckBox(tr("Only in view"))
        self.in_view.setToolTip(tr("List only what the map shows."))
        self.correct_button = QPushButton(tr("Correct the road"))
        self.correct_button.setMenu(menu := QMenu(self))
        add_corrections(window, menu, self.road)
        self._own_extent: QgsRectangle | None = None  # the extent that this page last gave the map
        self._redraw_timer = QTimer(self, singleShot=True, interval=0, timeout=self._redraw)
        self._pan_timer = QTimer(self, singleShot=True, interval=150, timeout=self._on_map_still)
        self._search_timer = QTimer(self, singleShot=True, interval=200, timeout=self.refresh)
        self.search.textChanged.connect(lambda _: self._search_timer.start())
        self.in_view.toggled.connect(lambda _: self.refresh())
        self.fishbones.toggled.connect(self.redraw)
        window.listen(self._on_extent, self.office.map.canvas.extentsChanged)
        self.office.opened.connect(self._start)

    @property
    def is_live(self) -> bool:
        """Whether it is visible and has findings. A hidden page catches up when it is shown."""
        return self.isVisible() and self.office.is_ready and self.inspector.inspection is not None

    @property
    def area_choice(self) -> str:
        """What the page lists, as a choice of the AreaChoice."""
        return VIEW if self.in_view.isChecked() else EVERYWHERE

    def road(self) -> Road | None:
        raise NotImplementedError

    def refresh(self) -> None:
        raise NotImplementedError

    def draw(self) -> None:
        raise NotImplementedError

    def area_in_view(self) -> Area:
        """Returns the map's view if the list is limited to that, and otherwise everywhere."""
        is_limited = self.is_live and self.in_view.isChecked()
        return Area(shape=self.office.map.in_view() if is_limited else None)

    def redraw(self, *_: object) -> None:
        self._redraw_timer.start()

    def look_at(self, shapes: Sequence[BaseGeometry]) -> None:
        if shapes:
            self.office.map.zoom_to(shapely.GeometryCollection(shapes), _MARGIN)
            self._own_extent = self.office.map.canvas.extent()

    def waiting_text(self) -> str:
        if self.inspector.is_busy:
            return tr("Checking…")
        return tr("Press Review on the toolbar to check the addresses and roads.")

    def showEvent(self, event: QShowEvent) -> None:
        self._start()
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.clear()
        self.fishbone_overlay.clear()

    def _start(self) -> None:
        if self.isVisible() and self.office.is_ready:
            with self.office.messages.reporting():
                self.inspector.start()

    def _on_extent(self) -> None:
        if self.is_live:
            self._pan_timer.start()

    def _on_map_still(self) -> None:
        if self.is_live and self.office.map.canvas.extent() != self._own_extent:
            if self.in_view.isChecked():
                with self.office.messages.reporting():
                    self.refresh()
            self.redraw()

    def _redraw(self) -> None:
        self.overlay.clear()
        inspection = self.inspector.inspection
        if not (self.is_live and inspection):
            self.fishbone_overlay.clear()
            return
        with self.office.messages.reporting():
            self.draw()
            district, view = self.office.district, self.office.map.in_view()
            draw_road_names(self.overlay, self.office.workspace, view, self.road())
            if not self.fishbones.isChecked():
                self.fishbone_overlay.clear()
                return
            if not draw_fishbones(self.fishbone_overlay, district, view, inspection, self.road()):
                self.redraw()
