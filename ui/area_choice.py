"""The rows of a dialog that choose an area: everywhere, the view, a drawing, a road and so on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

import shapely
from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QCompleter
from shapely.geometry.base import BaseGeometry

from ..core.documents.map_page import MapPage
from ..core.documents.source_data import natural_key
from ..core.errors import AddressingError, not_none
from ..core.language import tr
from ..core.layers.reading.reader import broken_notice
from ..core.layers.reading.shapes import selected_polygons
from ..core.model.features import Kind
from ..core.names.keys import name_key
from ..core.names.places import community_key
from ..core.review.areas import Area
from ..core.review.versions import shape_from, shape_text
from ..core.road_list import communities
from .common.map_overlay import BLUE
from .common.office import Office
from .common.widgets import FormDialog, choose, combo_box
from .roads.line_tool import DrawTool

# The choices. A community's or a sheet's is followed by a colon and its name.
EVERYWHERE, VIEW, DRAWN, POLYGONS = "all", "view", "drawn", "polygons"
COMMUNITY, SHEET, ROAD, SELECTED = "community", "sheet", "road", "selected"
_SHEETS = "map book sheets"  # the key of their outlines, among the project's choices
_FRONTAGE = 20.0  # metres from a road's centreline within which a parcel is on that road


def remember_sheets(office: Office, pages: Iterable[MapPage]) -> None:
    """Keep the outline of each numbered sheet of a map book, so that it can be chosen."""
    sheets = (page for page in pages if page.name.isdigit() and int(page.name))
    plane = office.district.plane
    office.choices.remember(_SHEETS, {s.name: shape_text(plane, s.frame.box()) for s in sheets})


def community_options(office: Office) -> list[tuple[str, str]]:
    return [(name, f"{COMMUNITY}:{name}") for name in communities(office.district)]


def address_options(office: Office) -> list[tuple[str, str]]:
    """Returns the further choices for a dialog that is about addresses."""
    sites, options = office.workspace.layers.get(Kind.SITES), [(tr("One road"), ROAD)]
    if count := sites is not None and sites.selectedFeatureCount():
        options.append((tr("The selected addresses ({count})").format(count=count), SELECTED))
    return options


class AreaChoice:
    """It always offers everywhere, the view, a drawing, selected polygons and the map's sheets."""

    def __init__(
        self,
        dialog: FormDialog,
        label: str,
        changed: Callable[[], object],
        more: Iterable[tuple[str, str]] = (),
        first: str = "",
    ) -> None:
        """Add the rows to a dialog, which is hidden while an area is drawn.

        `more` are further (label, choice); a choice of the caller's own means everywhere. Without
        `first`, it begins with the selected addresses or polygons, if there are any.
        """
        self._dialog, self._office, self._changed = dialog, dialog.office, changed
        self._sheets = self._office.choices.get(_SHEETS)
        self._drawing = ""  # in longitude and latitude, since the plane may change
        sheet = tr("Map book sheet {0}")
        options = [
            (tr("Everywhere"), EVERYWHERE),
            (tr("What the map shows"), VIEW),
            (tr("An area drawn on the map"), DRAWN),
            (tr("The selected polygons of the active layer"), POLYGONS),
            *more,
            *((sheet.format(n), f"{SHEET}:{n}") for n in sorted(self._sheets, key=int)),
        ]
        choices = [choice for _, choice in options]
        self.kind = combo_box(options, first or self._selection_among(choices))
        self.kind.setToolTip(
            tr("The sheets are those of the last address map book that you exported.")
        )
        self.choice: str = self.kind.currentData()  # DRAWN only once the drawing is finished
        self.road = self._road_box() if ROAD in choices else QComboBox()
        dialog.form.addRow(label, self.kind)
        dialog.form.addRow(tr("Road"), self.road)
        self._road_label = not_none(dialog.form.labelForField(self.road))
        self._show_road_box()
        self.kind.currentIndexChanged.connect(self._follow_kind)
        self.kind.activated.connect(self._draw_if_chosen)
        self.road.editTextChanged.connect(lambda _: changed())

    def choose_road(self, name: str) -> None:
        choose(self.kind, ROAD)
        self.road.setEditText(name)

    def area(self) -> Area:
        """Returns what is chosen, as the map and the selection now are."""
        office, (kind, _, name) = self._office, self.choice.partition(":")
        title = self.kind.itemText(self.kind.findData(self.choice))
        if kind == SELECTED:
            return Area(title, fids=set(office.workspace.layer(Kind.SITES).selectedFeatureIds()))
        if kind == ROAD:
            return self._road_area()
        shape: BaseGeometry
        if kind == VIEW:
            title, shape = tr("The area in the map's view"), office.map.in_view()
        elif kind == POLYGONS:
            shape = self._polygons()
        elif kind in (DRAWN, SHEET):
            shape = shape_from(office.district.plane, self._sheets[name] if name else self._drawing)
        else:
            return Area(name, community=name)
        return Area(title, shape, fids=set(office.district.index(Kind.SITES).near(shape, 0)))

    def _selection_among(self, choices: list[str]) -> str:
        if SELECTED in choices:
            return SELECTED
        layer = self._office.iface.activeLayer()
        has_polygons = (
            isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == Qgis.GeometryType.Polygon
            and layer.selectedFeatureCount()
        )
        return POLYGONS if has_polygons else EVERYWHERE

    def _polygons(self) -> BaseGeometry:
        office, layer = self._office, self._office.iface.activeLayer()
        if not (shapes := selected_polygons(office.project, layer, office.district.plane)):
            raise AddressingError(tr("Select one or more polygons first, such as a zone."))
        if unusable := [fid for fid, shape in shapes.items() if shape is None]:
            raise AddressingError(broken_notice(not_none(layer).name(), unusable))
        return shapely.union_all(shapely.make_valid(list(shapes.values())))

    def _road_box(self) -> QComboBox:
        """Lists each road name, and again for each community where it is in several."""
        district = self._office.district
        pairs = {
            (name_key(n), community_key(c)): (n, c)
            for n, c in set(district.sites.rows("name", "community"))
            if n
        }
        counts = Counter(key for key, community in pairs if community)
        names = {name_key(name): name for name in set(district.segments.column("name")) if name}
        names |= {key: name for (key, _), (name, _) in pairs.items()}
        options = {name: [name, ""] for name in names.values()}
        for (key, _), (_, community) in pairs.items():
            if community and counts[key] > 1:
                options[f"{names[key]} ({community})"] = [names[key], community]
        box = combo_box(sorted(options.items(), key=lambda option: natural_key(option[0])))
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        completer = not_none(box.completer())
        completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        box.setCurrentIndex(-1)
        not_none(box.lineEdit()).returnPressed.connect(self._take_only_completion)
        return box

    def _take_only_completion(self) -> None:
        completer = not_none(self.road.completer())
        completer.setCompletionPrefix(self.road.currentText().strip())
        if completer.completionCount() == 1:
            self.road.setEditText(completer.currentCompletion())

    def _road_area(self) -> Area:
        district, typed = self._office.district, self.road.currentText().strip()
        row = self.road.findText(typed, Qt.MatchFlag.MatchFixedString)
        name, community = self.road.itemData(row) if row >= 0 else (typed, "")
        keys = {name_key(name), *district.road_keys(name)} if name else set()
        sites = district.sites.many([fid for key in keys for fid in district.site_fids(key)])
        roads = district.roads_called(name) if name else []
        if community:
            sites = [s for s in sites if community_key(s.community) == community_key(community)]
            fids = {site.fid for site in sites}
            roads = [road for road in roads if fids & district.road_sites(road).rows.keys()]
        if not (sites or roads):
            raise AddressingError(tr("Choose a road from the list."))
        lines = shapely.union_all([s.shape for road in roads for s in road.segments])
        frontage = lines.buffer(_FRONTAGE, cap_style="flat")
        return Area(name, frontage, fids={site.fid for site in sites}, centreline=lines)

    def _follow_kind(self, *_: object) -> None:
        if self.kind.currentData() not in (DRAWN, self.choice):
            self._settle(self.kind.currentData())

    def _draw_if_chosen(self, *_: object) -> None:
        if self.kind.currentData() == DRAWN:
            choose(self.kind, self.choice)  # until the drawing is finished
            self._dialog.hide()
            prompt = tr(
                "Click each corner of the area. Right-click to finish, or press Esc to cancel."
            )
            _AreaTool(self._office, prompt, self._take_drawing).deactivated.connect(
                self._dialog.show
            )

    def _take_drawing(self, line: shapely.LineString) -> None:
        if len(line.coords) < 3:
            self._office.messages.warn(tr("An area needs at least three corners."))
            return
        parts = shapely.get_parts(shapely.make_valid(shapely.Polygon(line.coords)))  # it may cross
        shape = shapely.union_all(shapely.buffer(parts, 0.01, quad_segs=1))
        self._drawing = shape_text(self._office.district.plane, shape)
        self._settle(DRAWN)

    def _settle(self, choice: str) -> None:
        self.choice = choice
        choose(self.kind, choice)
        self._show_road_box()
        self._changed()

    def _show_road_box(self) -> None:
        for widget in (self.road, self._road_label):
            widget.setVisible(self.choice == ROAD)


class _AreaTool(DrawTool):
    """Shows the line as the closed outline of an area."""

    def _draw(self, cursor: tuple[float, float] | None = None, is_on_road: bool = False) -> None:
        self._sketch.clear()
        corners = [*self.vertices, cursor] if cursor else self.vertices
        if len(set(corners)) > 1:
            self._sketch.line(shapely.LineString([*corners, corners[0]]), BLUE, 3)
