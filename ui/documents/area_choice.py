"""The rows of a dialog that choose some addresses: all, a road's, or an area's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import shapely
from qgis.core import Qgis, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QCompleter
from shapely.geometry.base import BaseGeometry

from ...core.documents.source_data import natural_key
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.layers.reading.shapes import selected_polygons
from ...core.model.features import Kind
from ...core.names.keys import name_key
from ...core.names.places import community_key
from ..common.widgets import FormDialog, choose, combo_box

_FRONTAGE = 20.0  # metres from a road's centreline within which a parcel is on that road


class Area(NamedTuple):
    fids: set[int] | None = None  # of the sites; None for all of them
    shape: BaseGeometry | None = None  # the ground that it covers, unless it is all or a selection
    centreline: BaseGeometry | None = None  # where it is one road

    @property
    def signs(self) -> BaseGeometry | None:
        """Where its road signs stand."""
        return self.shape if self.centreline is None else self.centreline


class AreaChoice:
    def __init__(
        self, dialog: FormDialog, label: str, changed: Callable[[], object], *more: tuple[str, str]
    ) -> None:
        """Add the rows to a dialog. `more` are further (label, value) that mean every address."""
        self._office = office = dialog.office
        options = [(tr("Every address"), "all"), *more, (tr("One road"), "road")]
        options.append((tr("The area that the map shows"), "view"))
        self._polygons = layer = office.iface.activeLayer()
        first = "all"
        if (
            isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == Qgis.GeometryType.Polygon
            and (count := layer.selectedFeatureCount())
        ):
            text = tr("The selected polygons of {layer} ({count})")
            options.append((text.format(layer=layer.name(), count=count), first := "polygons"))
        sites = office.workspace.layers.get(Kind.SITES)
        if count := sites is not None and sites.selectedFeatureCount():
            text = tr("The selected addresses ({count})").format(count=count)
            options.append((text, first := "selected"))
        self.kind, self.road = combo_box(options, first), self._road_box()
        dialog.form.addRow(label, self.kind)
        dialog.form.addRow(tr("Road"), self.road)
        for signal in (self.kind.currentIndexChanged, self.road.editTextChanged):
            signal.connect(lambda _: changed())
        self._road_label = not_none(dialog.form.labelForField(self.road))
        self.kind.currentIndexChanged.connect(self._follow_kind)
        self._follow_kind()

    def choose_road(self, name: str) -> None:
        choose(self.kind, "road")
        self.road.setEditText(name)

    def area(self) -> Area:
        office, kind = self._office, self.kind.currentData()
        if kind == "selected":
            return Area(set(office.workspace.layer(Kind.SITES).selectedFeatureIds()))
        if kind == "road":
            return self._road_area()
        if kind == "view":
            shape: BaseGeometry = office.map.in_view()
        elif kind == "polygons":
            shapes = selected_polygons(office.project, self._polygons, office.district.plane)
            if not shapes or None in shapes.values():
                raise AddressingError(tr("Select polygons that have a usable geometry."))
            shape = shapely.union_all(shapely.make_valid(list(shapes.values())))
        else:
            return Area()
        return Area(set(office.district.index(Kind.SITES).near(shape, 0)), shape)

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
        return box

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
        return Area({site.fid for site in sites}, lines.buffer(_FRONTAGE, cap_style="flat"), lines)

    def _follow_kind(self) -> None:
        for widget in (self.road, self._road_label):
            widget.setVisible(self.kind.currentData() == "road")
