"""The dialog that adds units to an address, or a civic number for each of its doors."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QLineEdit, QPlainTextEdit, QSpinBox, QWidget

from ...core.editing.addresses.units import (
    MOST_UNITS,
    add_row,
    add_units,
    counted_units,
    has_bare_units,
    listed_units,
    unit_numbers,
    with_word,
)
from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.model.features import Kind, Site
from ...core.model.site_types import site_type
from ...core.review.versions import require_unchanged
from ..common.office import Office
from ..common.preview import offer_plan
from ..common.widgets import FormDialog, combo_box, plain_label, small_label
from .tool import AssignTool

NUMBERS, LETTERS, FLOORS, LIST, CLICKS, DOORS = "numbers letters floors list clicks doors".split()


class UnitsDialog(FormDialog):
    def __init__(self, office: Office, site: Site) -> None:
        office.workspace.require_fields({Kind.SITES: ["unit"]})
        super().__init__(office, tr("Add units to {0}").format(site.address), tr("Preview"))
        self.site, standard = site, office.district.standard
        kind = site_type(standard, site.site_type)
        ways = [
            (tr("Numbers: 1, 2, 3"), NUMBERS),
            (tr("Letters: A, B, C"), LETTERS),
            (tr("Floor by floor"), FLOORS),
            (tr("A list that I type or paste"), LIST),
            (tr("One click on the map for each, as for lots"), CLICKS),
            (tr("No units, but a civic number for each door"), DOORS),
        ]
        self.way = combo_box(ways, DOORS if kind.occupancies == "numbers" else NUMBERS)
        words = [kind.unit_word or "Apt", "Apt", "Ste", "Unit", "Lot", "Rm", ""]
        if has_bare_units(office.district):
            words.insert(0, "")
        self.word = combo_box((word, word) for word in dict.fromkeys(words))
        self.word.setEditable(True)
        self.first, self.count = QLineEdit(), QSpinBox(minimum=1, maximum=MOST_UNITS, value=2)
        self.floors = QSpinBox(minimum=1, maximum=200)
        self.per_floor = QSpinBox(minimum=1, maximum=2000, value=2)
        self.basement, self.building = QSpinBox(maximum=99), QLineEdit(site.building)
        self.building.setPlaceholderText(tr("Only where several share the address"))
        self.list = QPlainTextEdit(placeholderText=tr("One to a line, or with commas between"))
        self.list.setTabChangesFocus(True)
        self.doors = QSpinBox(minimum=2, maximum=100)
        self.example = plain_label()
        self.form.addRow(tr("Units"), self.way)
        if kind.occupancies == "numbers":
            advice = tr("For “{1}”, {0} gives each door a civic number.")
            self.form.addRow("", small_label(advice.format(tr(standard.title), tr(kind.label))))
        stacked = NUMBERS, LETTERS, FLOORS, LIST
        self._ways_of: dict[QWidget, Sequence[str]] = {}
        for label, widget, its_ways in (
            (tr("Word before each"), self.word, (*stacked, CLICKS)),
            (tr("First unit"), self.first, (NUMBERS, LETTERS, CLICKS)),
            (tr("How many"), self.count, (NUMBERS, LETTERS)),
            (tr("Floors"), self.floors, (FLOORS,)),
            (tr("On each floor"), self.per_floor, (FLOORS,)),
            (tr("In the basement"), self.basement, (FLOORS,)),
            (tr("List"), self.list, (LIST,)),
            (tr("Building"), self.building, stacked),
            (tr("Doors, with this one"), self.doors, (DOORS,)),
            (tr("Result"), self.example, (*stacked, CLICKS)),
        ):
            self.form.addRow(label, widget)
            self._ways_of[widget] = its_ways
        self.way.currentIndexChanged.connect(self._show_way)
        for box in (self.count, self.floors, self.per_floor, self.basement):
            box.valueChanged.connect(self._show_example)
        for signal in (self.word.editTextChanged, self.first.textChanged, self.list.textChanged):
            signal.connect(self._show_example)
        self._show_way()

    def submit(self) -> None:
        office, way, word = self.office, self.way.currentData(), self.word.currentText().strip()
        district, site = office.district, require_unchanged(office.district, self.site)
        if way == DOORS:
            offer_plan(office, add_row(district, site, self.doors.value()))
        elif way == CLICKS:
            tool = not_none(office.map.canvas.findChild(AssignTool))
            tool.click_units(site, with_word(word, str(self._units()[0][1])))
        else:
            if way == FLOORS and "floor" not in district.sites.roles:
                office.workspace.require_fields({Kind.SITES: ["uid"]})  # the book holds it, by ID
            building = self.building.text().strip()
            offer_plan(office, add_units(district, site, self._units(), word, building))

    def _units(self) -> Sequence[tuple[str, int | str]]:
        """Returns each unit's floor and label. Of the units to be clicked, it is the first three."""
        way = self.way.currentData()
        if way == FLOORS:
            counts = self.floors.value(), self.per_floor.value(), self.basement.value()
            return unit_numbers(self.office.district.standard, *counts)
        if way == LIST:
            return [("", unit) for unit in listed_units(self.list.toPlainText())]
        count = 3 if way == CLICKS else self.count.value()
        return [("", unit) for unit in counted_units(self.first.text(), count)]

    def _show_way(self) -> None:
        way = self.way.currentData()
        for widget, its_ways in self._ways_of.items():
            widget.setVisible(way in its_ways)
            not_none(self.form.labelForField(widget)).setVisible(way in its_ways)
        self.first.setText("A" if way == LETTERS else "1")
        self.accept_button.setText(tr("Start clicking") if way == CLICKS else tr("Preview"))
        self._show_example()
        self.adjustSize()

    def _show_example(self) -> None:
        try:
            units = [with_word(self.word.currentText().strip(), str(u)) for _, u in self._units()]
        except AddressingError as error:
            self.example.setText(str(error))
            return
        shown = ", ".join(units if len(units) <= 4 else [*units[:3], "…", units[-1]])
        is_open = self.way.currentData() == CLICKS
        self.example.setText(
            f"{shown}…" if is_open else tr("{0} ({1} in all)").format(shown, len(units))
        )
