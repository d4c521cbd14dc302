"""Renames a road, a stretch or a side, and keeps its other names."""

from __future__ import annotations

from dataclasses import replace

import shapely
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QDialogButtonBox, QLineEdit, QListWidget, QListWidgetItem
from shapely.geometry.base import BaseGeometry

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.roads.name_records import add_alias, aliases_of, remove_name
from ...core.editing.roads.renaming import rename_road, rename_stretch, renamed, stretch_between
from ...core.editing.rule_changes import between_intersections
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.model.features import Kind
from ...core.network.road import HANDS, Road
from ...core.progress import Progress
from ...core.records.roads import Alias
from ..common.map_dialogs import LeftDialog
from ..common.map_overlay import BLUE
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.preview import offer_plan, plan_in_task
from ..common.widgets import combo_box, date_box, in_a_row, plain_label, small_label
from ..numbering.current_feature import current_road
from .name_field import NameContext, NameField, reminders_text

WHOLE, BLOCK, SELECTED, POINTS = "whole", "block", "selected", "points"


class RenameDialog(LeftDialog):
    def __init__(
        self, office: Office, road: Road, xy: tuple[float, float] | None = None, name: str = ""
    ) -> None:
        super().__init__(office, tr("Rename {road}").format(road=road.name), tr("Preview"))
        self._road, self._xy = road, xy
        self._points: list[tuple[float, float]] = []
        self._selected = set(office.workspace.layer(Kind.ROADS).selectedFeatureIds())
        self._selected &= {segment.fid for segment in road.segments}
        parts = [(tr("The whole road"), WHOLE)]
        if xy is not None:
            parts.append((tr("The block that was clicked"), BLOCK))
        if count := len(self._selected):
            parts.append((tr("The selected segments ({count})").format(count=count), SELECTED))
        self.part = combo_box([*parts, (tr("Between two points on the map…"), POINTS)])
        self.side = combo_box([(tr("Both sides"), 0), *((_side_title(road, h), h) for h in HANDS)])
        self.field = NameField(office, lambda: NameContext(self._line(), "", (self.road,)))
        self.field.line.setText(name)
        self.field.setMinimumHeight(130)
        self.affected = plain_label()
        self.form.addRow(tr("New name"), self.field)
        self.form.addRow(tr("Part"), self.part)
        self.form.addRow(tr("Side"), self.side)
        self.form.addRow("", self.affected)
        self.form.addRow(small_label(reminders_text(office)))
        self.part.currentIndexChanged.connect(self._part_chosen)
        self.side.currentIndexChanged.connect(self._show_scope)
        self.field.setFocus()
        self._show_scope()

    @property
    def road(self) -> Road:
        self._road = current_road(self.office.district, self._road)
        return self._road

    def submit(self) -> None:
        road, name, hand = self.road, self.field.name, self.side.currentData()
        if self.part.currentData() == POINTS and len(self._points) < 2:
            raise AddressingError(tr("Click both ends of the stretch on the map."))
        stretch, objections = self._stretch(), self.field.objections()

        def with_objections(plan: Plan) -> Plan:
            return replace(plan, notes=(*plan.notes, *objections)) if plan else Plan("")

        plan = rename_road(self.office.district, road, name, self._segment_fids(), hand)
        if stretch is None:
            offer_plan(self.office, with_objections(plan))
            return

        def work(copy: District, _: Progress) -> Plan:
            same_road = copy.network.matching_road(road) or road
            return with_objections(rename_stretch(copy, same_road, name, *stretch, hand))

        plan_in_task(self.office, plan.title, work)

    def _stretch(self) -> tuple[float, float] | None:
        road, part = self.road, self.part.currentData()
        if part == BLOCK and self._xy is not None:
            return between_intersections(self.office.district, road, road.line.measure_of(self._xy))
        if part == POINTS and len(self._points) == 2:
            return stretch_between(road, *self._points)
        return None

    def _segment_fids(self) -> set[int] | None:
        """Returns the segments of the part that is chosen, or None for the whole road."""
        if stretch := self._stretch():
            spans = (span for hand in HANDS for span in self.road.frontage(hand))
            return {s.segment.fid for s in spans if s.end > stretch[0] and s.start < stretch[1]}
        return self._selected if self.part.currentData() == SELECTED else None

    def _line(self) -> BaseGeometry:
        road = self.road
        if stretch := self._stretch():
            return shapely.linestrings(road.line.between(*stretch))
        only = self._segment_fids()
        return shapely.union_all([s.shape for s in road.segments if not only or s.fid in only])

    def _part_chosen(self) -> None:
        self._points = []
        self._show_scope()
        if self.part.currentData() == POINTS:
            self._pick(tr("Click one end of the stretch."))

    def _pick(self, prompt: str) -> None:
        def picked(xy: tuple[float, float]) -> None:
            if sip.isdeleted(self) or not self.isVisible():
                return
            self._points.append(xy)
            self._show_scope()
            if len(self._points) < 2:
                self._pick(tr("Click its other end."))
            else:
                self.activateWindow()

        PickTool(self.office, prompt, picked)

    def _show_scope(self) -> None:
        self.overlay.clear()
        self.show_problem("")
        try:
            district, road, stretch = self.office.district, self.road, self._stretch()
            scope = renamed(district, road, self._segment_fids(), self.side.currentData())
        except AddressingError as error:
            self._points = []
            self.show_problem(str(error))
            return
        sites = [site for site in scope.sites if site.address]
        if stretch:
            on_road, (start, end) = district.road_sites(road), stretch
            sites = [s for s in sites if start <= on_road.place.measure[on_road.rows[s.fid]] <= end]
        self.affected.setText(
            tr("Addresses that get the new name: {count}.").format(count=len(sites))
        )
        self.overlay.line(self._line(), BLUE, 5)
        for xy in [*self._points, *((site.x, site.y) for site in sites[:300] if site.is_placed)]:
            self.overlay.ring(xy, BLUE, 6)
        self.field.check()


class OtherNamesDialog(LeftDialog):
    """Each addition or removal is an undo step of its own."""

    def __init__(self, office: Office, road: Road) -> None:
        super().__init__(office, tr("Other names of {road}").format(road=road.name), tr("Add"))
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        self._road = road
        self.names, self.name = QListWidget(), QLineEdit(maxLength=120)
        self.is_former = QCheckBox(tr("A former name, used until"))
        self.until = date_box()
        self.until.setEnabled(False)
        self.remove_button = self.add_button(tr("Remove"), self._remove)
        self.form.addRow(self.names)
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow("", in_a_row(self.is_former, self.until))
        self.is_former.toggled.connect(self.until.setEnabled)
        self.names.currentItemChanged.connect(self._enable_remove)
        self.listen(self._refill, office.changed)
        self.name.setFocus()
        self._refill()

    def accept(self) -> None:
        """It stays open for the next name."""
        self.attempt(self.submit)

    def submit(self) -> None:
        day = self.until.date().toString(Qt.DateFormat.ISODate)
        until = day if self.is_former.isChecked() else ""
        road = current_road(self.office.district, self._road)
        if self.office.apply(add_alias(self.office.district, road, self.name.text(), until)) == []:
            self.name.clear()
            self._refill()

    def _refill(self, *_: object) -> None:
        if not self.office.is_ready:
            return
        aliases = aliases_of(self.office.district, self._road)
        self.names.clear()
        for alias in sorted(aliases, key=lambda alias: (alias.until, alias.name)):
            text = tr("{name}, until {date}") if alias.until else "{name}"
            item = QListWidgetItem(text.format(name=alias.name, date=alias.until), self.names)
            item.setData(Qt.ItemDataRole.UserRole, alias)
        for name in sorted({segment.alias for segment in self._road.segments} - {""}):
            self.names.addItem(tr("{name} (in the layer's alias field)").format(name=name))
        self._enable_remove()

    def _chosen_alias(self) -> Alias | None:
        """Returns None for an alias in the layer's own field, which cannot be removed here."""
        item = self.names.currentItem()
        return item.data(Qt.ItemDataRole.UserRole) if item else None

    def _enable_remove(self, *_: object) -> None:
        self.remove_button.setEnabled(bool(self._chosen_alias()))

    def _remove(self) -> None:
        self.office.apply(remove_name(not_none(self._chosen_alias())))
        self._refill()


def _side_title(road: Road, hand: int) -> str:
    if road.line.closed:
        return tr("The inside only") if hand > 0 else tr("The outside only")
    east, north = (road.line.xy[-1] - road.line.xy[0]) * hand
    if abs(east) >= abs(north):
        return tr("The north side only") if east >= 0 else tr("The south side only")
    return tr("The west side only") if north > 0 else tr("The east side only")
