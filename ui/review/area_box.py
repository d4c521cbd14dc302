"""A list from which to choose an area: everywhere, the view, a drawing, a community or a sheet."""

from __future__ import annotations

from collections.abc import Iterable

import shapely
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ...core.documents.map_page import MapPage
from ...core.language import tr
from ...core.review.areas import Area
from ...core.review.versions import shape_from, shape_text
from ...core.road_list import communities
from ..common.map_overlay import BLUE
from ..common.office import Office
from ..common.widgets import OfficeDialog, choose, fill_combo_box
from ..roads.line_tool import DrawTool

EVERYWHERE, VIEW, DRAWN, COMMUNITY, SHEET = "everywhere", "view", "drawn", "community", "sheet"
_SHEETS = "map book sheets"  # the key of their outlines, among the project's choices


def remember_sheets(office: Office, pages: Iterable[MapPage]) -> None:
    """Keep the outline of each numbered sheet of a map book, so that its roads can be signed off."""
    sheets = (page for page in pages if page.name.isdigit() and int(page.name))
    plane = office.district.plane
    office.choices.remember(_SHEETS, {s.name: shape_text(plane, s.frame.box()) for s in sheets})


class AreaBox(QComboBox):
    """It hides its dialog while an area is drawn."""

    changed = pyqtSignal()

    def __init__(self, dialog: OfficeDialog, current: str = EVERYWHERE) -> None:
        super().__init__()
        self._dialog, self._office = dialog, dialog.office
        self._sheets = self._office.choices.get(_SHEETS)
        self._drawing = ""  # in longitude and latitude, since the plane may change
        options = [
            (tr("Everywhere"), EVERYWHERE),
            (tr("What the map shows"), VIEW),
            (tr("An area drawn on the map"), DRAWN),
            *((name, f"{COMMUNITY}:{name}") for name in communities(self._office.district)),
            *(
                (tr("Map book sheet {0}").format(n), f"{SHEET}:{n}")
                for n in sorted(self._sheets, key=int)
            ),
        ]
        fill_combo_box(self, options, current)
        self._settled = self.currentData()
        self.setToolTip(tr("The sheets are those of the last address map book that you exported."))
        self.activated.connect(self._on_chosen)
        dialog.listen(self._on_map_moved, self._office.map.canvas.extentsChanged)

    @property
    def area(self) -> Area:
        kind, _, name = self._settled.partition(":")
        plane, title = self._office.district.plane, self.itemText(self.findData(self._settled))
        if kind == VIEW:
            return Area(tr("The area in the map's view"), self._office.map.in_view())
        if kind in (DRAWN, SHEET):
            return Area(title, shape_from(plane, self._sheets[name] if name else self._drawing))
        return Area(name, community=name)

    def _on_chosen(self, *_: object) -> None:
        if self.currentData() != DRAWN:
            self._settle(self.currentData())
            return
        choose(self, self._settled)  # until the drawing is finished
        self._dialog.hide()
        prompt = tr("Click each corner of the area. Right-click to finish, or press Esc to cancel.")
        _AreaTool(self._office, prompt, self._on_drawn).deactivated.connect(self._dialog.show)

    def _on_drawn(self, line: shapely.LineString) -> None:
        if len(line.coords) < 3:
            self._office.messages.warn(tr("An area needs at least three corners."))
            return
        parts = shapely.get_parts(shapely.make_valid(shapely.Polygon(line.coords)))
        shape = shapely.union_all(
            shapely.buffer(parts, 0.01, quad_segs=1)
        )  # the outline may cross itself
        self._drawing = shape_text(self._office.district.plane, shape)
        self._settle(DRAWN)

    def _settle(self, choice: str) -> None:
        self._settled = choice
        choose(self, choice)
        self.changed.emit()

    def _on_map_moved(self) -> None:
        if self._settled == VIEW:
            self.changed.emit()


class _AreaTool(DrawTool):
    """Shows the line as the closed outline of an area."""

    def _draw(self, cursor: tuple[float, float] | None = None, is_on_road: bool = False) -> None:
        self._sketch.clear()
        corners = [*self.vertices, cursor] if cursor else self.vertices
        if len(set(corners)) > 1:
            self._sketch.line(shapely.LineString([*corners, corners[0]]), BLUE, 3)
