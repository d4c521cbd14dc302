"""With no GPS: a known place, a direction, a side and a distance give the address."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCompleter, QDoubleSpinBox, QLineEdit

from ...core.errors import AddressingError
from ...core.field.roadside import Roadside, plan_for
from ...core.field.taped_distance import (
    Mark,
    directions_from,
    marks_on_roads_named,
    roadside_at_distance,
)
from ...core.language import tr
from ...core.model.features import LEFT, RIGHT
from ...core.numbering.conventions import unit_of
from ...core.numbering.explanation import working_text
from ...core.units import FOOT, MILE
from ..cards.subject import Subject
from ..common.map_overlay import BLUE, GREEN
from ..common.office import Office
from ..common.widgets import FormDialog, choose, combo_box, fill_combo_box, in_a_row, plain_label


class TapeDialog(FormDialog):
    def __init__(self, office: Office, clicked: Subject | None = None) -> None:
        super().__init__(office, tr("Number from a measured distance"), tr("Add the address"))
        district = office.district
        self.marks: list[Mark] = []
        self.road = QLineEdit(clicked.road.name if clicked and clicked.road else "")
        names = QCompleter(sorted(set(district.segments.column("name")) - {""}), self.road)
        names.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.road.setCompleter(names)
        self.start, self.way = combo_box([]), combo_box([])
        self.side = combo_box([(tr("On my left"), LEFT), (tr("On my right"), RIGHT)])
        self.distance = QDoubleSpinBox(maximum=999_999, decimals=3)
        units = [
            (tr("metres"), 1.0),
            (tr("feet"), FOOT),
            (tr("kilometres"), 1000.0),
            (tr("miles"), MILE),
        ]
        self.unit = combo_box(units, FOOT if unit_of(district) == "ft" else 1.0)
        self.address, self.working = plain_label(), plain_label()
        self.address.setStyleSheet("font-size: 18pt; font-weight: bold")
        length = in_a_row(self.distance, self.unit, stretched=self.distance)
        self.form.addRow(tr("Road"), self.road)
        self.form.addRow(tr("From"), self.start)
        self.form.addRow(tr("Direction of travel"), self.way)
        self.form.addRow(tr("Distance"), length)
        self.form.addRow(tr("Side"), self.side)
        self.form.addRow(self.address)
        self.form.addRow(self.working)
        self.working.setMinimumHeight(3 * self.fontMetrics().height())
        self._list_marks()
        if clicked and clicked.road:
            self.start.setCurrentIndex(self._nearest(clicked))
            self.distance.setFocus()
            self.distance.selectAll()
        self._list_ways()
        self.road.textChanged.connect(self._list_marks)
        self.start.currentIndexChanged.connect(self._list_ways)
        self.distance.valueChanged.connect(self._show)
        for box in (self.way, self.side, self.unit):
            box.currentIndexChanged.connect(self._show)
        self.listen(self._follow_edits, office.changed, office.opened)

    def submit(self) -> None:
        draft = self._measured().draft
        if self.office.apply(plan_for(self.office.district, draft)) and draft.result:
            self.office.messages.say(tr("Recorded {address}.").format(address=draft.result.address))

    def _nearest(self, clicked: Subject) -> int:
        """Returns the index of the clicked site's mark, or else of the nearest mark."""

        def distance(index: int) -> tuple[bool, float]:
            mark = self.marks[index]
            is_other = mark.site != (clicked.site.fid if clicked.site else None)
            return is_other, sum((mark.road.line.at(mark.measure) - clicked.xy) ** 2)

        return min(range(len(self.marks)), key=distance, default=0)

    def _follow_edits(self, *_: object) -> None:
        if not self.isVisible():
            return
        start, way = self.start.currentText(), self.way.currentData()
        self._list_marks()
        self.start.setCurrentIndex(self.start.findText(start))
        choose(self.way, way)

    def _list_marks(self) -> None:
        if not self.office.is_ready:
            return
        self.marks = marks_on_roads_named(self.office.district, self.road.text())
        self.start.clear()
        self.start.addItems([mark.label for mark in self.marks])
        self._list_ways()

    def _list_ways(self) -> None:
        self.way.clear()
        if self.office.is_ready and 0 <= self.start.currentIndex() < len(self.marks):
            mark = self.marks[self.start.currentIndex()]
            fill_combo_box(self.way, directions_from(self.office.district, mark))
        self._show()

    def _measured(self) -> Roadside:
        if not self.marks:
            raise AddressingError(tr("Type the name of a road."))
        if self.start.currentIndex() < 0 or self.way.currentData() is None:
            raise AddressingError(tr("Choose where you measured from."))
        mark = self.marks[self.start.currentIndex()]
        metres = self.distance.value() * self.unit.currentData()
        way, side = self.way.currentData(), self.side.currentData()
        return roadside_at_distance(self.office.district, mark, way, side, metres)

    def _show(self) -> None:
        self.overlay.clear()
        self.show_problem("")
        self.address.setText("—")
        try:
            roadside = self._measured()
        except AddressingError as error:
            self.working.setText(str(error))
            return
        drafted, mark = roadside.draft, self.marks[self.start.currentIndex()]
        words = [drafted.problem or working_text(self.office.district, drafted.proposal) + "."]
        if roadside.there:
            words.append(tr("{address} is there already.").format(address=roadside.there.address))
        self.working.setText(" ".join([*words, *(finding.message for finding in drafted.findings)]))
        self.overlay.ring(mark.road.line.at(mark.measure), BLUE, 5, filled=True)
        if site := drafted.result:
            self.address.setText(site.address)
            self.overlay.ring((site.x, site.y), GREEN)
            self.overlay.label((site.x, site.y), site.address, GREEN)
