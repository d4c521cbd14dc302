"""Names a line that is to be a road, and asks about its overpasses and the houses to readdress."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Generic, TypeVar

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QListWidget, QListWidgetItem
from shapely.geometry.base import BaseGeometry

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.roads.driveways import (
    extended_to_road,
    name_driveway,
    structures_beside,
    trimmed,
)
from ...core.editing.roads.new_road import NewRoad, drawn_line
from ...core.editing.segments.junctions import meetings
from ...core.editing.segments.range_values import road_label
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import PROPOSED, Kind
from ...core.names.keys import name_key
from ...core.progress import Progress
from ..common.map_dialogs import LeftDialog
from ..common.map_overlay import AMBER, BLUE, GREY
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import combo_box, small_label
from .name_field import NameContext, NameField, reminders_text

_MOST_CLASSES = 30
T = TypeVar("T")


class CheckList(QListWidget, Generic[T]):
    """A short list of check boxes. Each row is a text, a value, and whether it begins ticked."""

    def __init__(self, rows: list[tuple[str, T, bool]]) -> None:
        super().__init__()
        self._items: list[tuple[QListWidgetItem, T]] = []
        for text, value, is_ticked in rows:
            item = QListWidgetItem(text, self)
            item.setCheckState(Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked)
            self._items.append((item, value))
        self.setFixedHeight(min(len(rows), 5) * max(18, self.sizeHintForRow(0)) + 6)

    def ticked(self) -> list[T]:
        return [value for item, value in self._items if item.checkState() == Qt.CheckState.Checked]


class NewRoadDialog(LeftDialog):
    """`line` is on the plane. `unnamed` is the fid of a nameless segment that already has it.

    `finish` may add to the plan, in the task that works it out.
    """

    def __init__(
        self,
        office: Office,
        line: BaseGeometry,
        is_driveway: bool = False,
        unnamed: int | None = None,
        finish: Callable[[District, Plan], Plan] = lambda _, plan: plan,
    ) -> None:
        district = office.district
        xy = drawn_line(district, line)
        self.line = shapely.linestrings(extended_to_road(district, xy) if is_driveway else xy)
        follows_driveway = bool(trimmed(district, self.line))
        title = tr("Turn a driveway into a road") if is_driveway else tr("New road")
        super().__init__(office, title, tr("Preview"))
        self._unnamed = None if unnamed is None else district.segments[unnamed]
        self._finish = finish
        self._meetings = meetings(district, self.line, own=unnamed)
        self.field = NameField(office, self._context)
        self.field.setMinimumHeight(120)
        self.is_proposed = QCheckBox(
            tr("Add it as proposed, without splitting the roads that it meets")
        )
        classes = sorted(set(district.segments.column("road_class")) - {""})[:_MOST_CLASSES]
        self.road_class = combo_box([("", ""), *((text, text) for text in classes)])
        crossed = {meeting.xy: meeting for meeting in self._meetings if not meeting.at_end}
        self.overpasses = CheckList(
            [(road_label(m.segment), xy, m.overpass) for xy, m in crossed.items()]
        )
        may_readdress = is_driveway or follows_driveway or unnamed is not None
        self.houses = CheckList(
            [
                (site.address or tr("A site with no number"), site, is_likely and may_readdress)
                for site, is_likely in structures_beside(district, self.line)
            ]
        )
        self.trim = QCheckBox(tr("Take it out of the driveway layer"))
        self.form.addRow(tr("Name"), self.field)
        self.form.addRow("", self.is_proposed)
        for text, widget, is_needed in (
            (tr("Class"), self.road_class, classes),
            (tr("Overpass at"), self.overpasses, crossed),
            (tr("Readdress"), self.houses, self.houses.count()),
            ("", self.trim, follows_driveway),
        ):
            if is_needed:
                self.form.addRow(text, widget)
        if follows_driveway:
            self.trim.setChecked(office.workspace.layer(Kind.DRIVEWAYS).supportsEditing())
        self.form.addRow(small_label(reminders_text(office)))
        self.is_proposed.toggled.connect(self.houses.setDisabled)
        self.houses.itemChanged.connect(self._draw)
        self.overpasses.itemChanged.connect(self._draw)
        self.field.setFocus()
        self._draw()

    def submit(self) -> None:
        district, is_proposed = self.office.district, self.is_proposed.isChecked()
        houses = [] if is_proposed else self.houses.ticked()
        if not name_key(self.field.name):
            raise AddressingError(tr("A new road needs a name."))
        unnamed = self._unnamed
        has_changed = unnamed and district.segments.get(unnamed.fid) != unnamed
        if has_changed or any(district.sites.get(site.fid) != site for site in houses):
            raise AddressingError(tr("The layers have been edited since. Cancel, and start again."))
        values = {"status": PROPOSED} if is_proposed else {}
        if road_class := self.road_class.currentData():
            values["road_class"] = road_class
        fid = unnamed.fid if unnamed else None
        road = NewRoad(self.line, self.field.name, values, self.overpasses.ticked(), fid)
        objections, finish = self.field.objections(), self._finish
        trim = self.trim.isChecked() and not is_proposed

        def work(copy: District, _: Progress) -> Plan:
            plan = name_driveway(copy, road, [site.fid for site in houses], trim)
            return finish(copy, replace(plan, notes=(*plan.notes, *objections)))

        plan_in_task(self.office, tr("Working out the new road"), work)

    def _context(self) -> NameContext:
        """A road that it touches and whose name it takes is being extended, so is no clash."""
        network, key = self.office.district.network, name_key(self.field.name)
        fids = (meeting.segment.fid for meeting in self._meetings if meeting.at_end)
        touched = (road for fid in fids for road in network.roads_of(fid))
        return NameContext(self.line, "", tuple(road for road in touched if road.key == key))

    def _draw(self, *_: object) -> None:
        self.overlay.clear()
        self.overlay.line(self.line, BLUE, 4)
        overpasses = self.overpasses.ticked()
        for meeting in self._meetings:
            is_junction = meeting.xy not in overpasses
            self.overlay.ring(meeting.xy, BLUE if is_junction else GREY, 6, filled=is_junction)
        for site in self.houses.ticked():
            self.overlay.ring((site.x, site.y), AMBER, 9)
