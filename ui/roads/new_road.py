"""Names a line that is to be a road, and settles its crossings and its houses."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import shapely
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QListWidget, QListWidgetItem

from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.editing.roads.driveways import houses_beside, name_driveway, to_the_road, trimmed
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
from ..common.widgets import choice, small_label
from .name_field import NameField, Setting, reminders_text

_USUAL_CLASSES = 30


class Ticks(QListWidget):
    """A short list of things to tick."""

    def __init__(self, rows: list[tuple[str, Any, bool]]) -> None:
        super().__init__()
        self._values = [value for _, value, _ in rows]
        for text, _, is_ticked in rows:
            state = Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
            QListWidgetItem(text, self).setCheckState(state)
        self.setFixedHeight(min(len(rows), 5) * max(18, self.sizeHintForRow(0)) + 6)

    def ticked(self) -> list[Any]:
        states = (self.item(row).checkState() for row in range(self.count()))
        return [v for v, state in zip(self._values, states) if state == Qt.CheckState.Checked]


class NewRoadDialog(LeftDialog):
    """`line` is on the plane. `unnamed` is a segment of the road layer that has it already.

    `finish` may add to the plan, in the task that works it out.
    """

    def __init__(
        self,
        office: Office,
        line: Any,
        is_driveway: bool = False,
        unnamed: int | None = None,
        finish: Callable[[District, Plan], Plan] = lambda _, plan: plan,
    ) -> None:
        district = office.district
        xy = drawn_line(district, line)
        self.line = shapely.linestrings(to_the_road(district, xy) if is_driveway else xy)
        is_paved = bool(trimmed(district, self.line))
        title = tr("Turn a driveway into a road") if is_driveway else tr("New road")
        super().__init__(office, title, tr("Preview"))
        self._unnamed = None if unnamed is None else district.segments[unnamed]
        self._finish = finish
        self._met = meetings(district, self.line, own=unnamed)
        self.field = NameField(office, self._setting)
        self.field.setMinimumHeight(120)
        self.is_proposed = QCheckBox(tr("Only proposed: it splits no road yet"))
        classes = sorted(set(district.segments.column("road_class")) - {""})[:_USUAL_CLASSES]
        self.road_class = choice([("", ""), *((text, text) for text in classes)])
        crossed = {meeting.xy: meeting for meeting in self._met if not meeting.at_end}
        self.overpasses = Ticks(
            [(road_label(m.segment), xy, m.overpass) for xy, m in crossed.items()]
        )
        moves = is_driveway or is_paved or unnamed is not None
        self.houses = Ticks(
            [
                (site.address or tr("A site with no number"), site, is_likely and moves)
                for site, is_likely in houses_beside(district, self.line)
            ]
        )
        self.trim = QCheckBox(tr("Take it out of the driveway layer"))
        self.form.addRow(tr("Name"), self.field)
        self.form.addRow("", self.is_proposed)
        for text, widget, is_needed in (
            (tr("Class"), self.road_class, classes),
            (tr("Overpass at"), self.overpasses, crossed),
            (tr("Readdress"), self.houses, self.houses.count()),
            ("", self.trim, is_paved),
        ):
            if is_needed:
                self.form.addRow(text, widget)
        if is_paved:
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
        own = self._unnamed
        if any(district.sites.get(site.fid) != site for site in houses) or (
            own and district.segments.get(own.fid) != own
        ):
            raise AddressingError(tr("The layers have been edited since. Cancel, and start again."))
        values = {
            "status": PROPOSED * is_proposed,
            "road_class": self.road_class.currentData(),
        }
        values = {role: value for role, value in values.items() if value}
        road = NewRoad(
            self.line, self.field.name, values, self.overpasses.ticked(), own and own.fid
        )
        objections, trim, finish = self.field.objections(), self.trim.isChecked(), self._finish

        def work(twin: District, _: Progress) -> Plan:
            plan = name_driveway(
                twin, road, [site.fid for site in houses], trim and not is_proposed
            )
            return finish(twin, replace(plan, notes=(*plan.notes, *objections)))

        plan_in_task(self.office, tr("Working out the new road"), work)

    def _setting(self) -> Setting:
        """To bear the name of a road that it touches is to extend that road."""
        network, key = self.office.district.network, name_key(self.field.name)
        touched = (road for m in self._met if m.at_end for road in network.roads_of(m.segment.fid))
        return Setting(self.line, "", tuple(road for road in touched if road.key == key))

    def _draw(self, *_: Any) -> None:
        self.sketch.clear()
        self.sketch.line(self.line, BLUE, 4)
        over = self.overpasses.ticked()
        for meeting in self._met:
            self.sketch.ring(
                meeting.xy, GREY if meeting.xy in over else BLUE, 6, meeting.xy not in over
            )
        for site in self.houses.ticked():
            self.sketch.ring((site.x, site.y), AMBER, 9)
