"""The dialog that adds units to an address, or a number for each of its doors."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLineEdit, QSpinBox

from ...core.editing.addresses.units import add_row, add_units, has_bare_units, unit_numbers
from ...core.errors import not_none
from ...core.language import tr
from ...core.model.features import Kind, Site
from ...core.model.site_types import site_type
from ...core.review.versions import require_unchanged
from ..common.office import Office
from ..common.preview import offer_plan
from ..common.widgets import FormDialog, combo_box, small_label


class UnitsDialog(FormDialog):
    def __init__(self, office: Office, site: Site) -> None:
        # With no field for the floor, the book holds that by ID.
        needed = ["unit"] if "floor" in office.district.sites.roles else ["unit", "uid"]
        office.workspace.require_fields({Kind.SITES: needed})
        super().__init__(office, tr("Units or doors at {0}").format(site.address), tr("Preview"))
        self.site, standard = site, office.district.standard
        kind = site_type(standard, site.site_type)
        ways = [
            (tr("Units of this one address"), "units"),
            (tr("A number for each door"), "numbers"),
        ]
        self.way = combo_box(ways, kind.occupancies)
        words = [kind.unit_word or "Apt", "Apt", "Ste", "Unit", "Lot", "Rm"]
        if has_bare_units(office.district):
            words.insert(0, "")
        self.word = combo_box((word, word) for word in dict.fromkeys(words))
        self.word.setEditable(True)
        self.floors = QSpinBox(minimum=1, maximum=200)
        self.per_floor = QSpinBox(minimum=1, maximum=2000, value=2)
        self.basement, self.building = QSpinBox(maximum=99), QLineEdit(site.building)
        self.building.setPlaceholderText(tr("Only where several share the address"))
        self.doors = QSpinBox(minimum=2, maximum=100)
        self.form.addRow(tr("Give them"), self.way)
        if kind.occupancies:
            advice = small_label(
                tr("{0} does this for “{1}”.").format(tr(standard.title), tr(kind.label))
            )
            self.form.addRow("", advice)
        self._unit_rows = {
            self.word: tr("Called"),
            self.floors: tr("Floors"),
            self.per_floor: tr("On each floor"),
            self.basement: tr("In the basement"),
            self.building: tr("Building"),
        }
        for widget, label in {**self._unit_rows, self.doors: tr("Doors, with this one")}.items():
            self.form.addRow(label, widget)
        self.way.currentIndexChanged.connect(self._show_way)
        self._show_way()

    def submit(self) -> None:
        district, site = self.office.district, require_unchanged(self.office.district, self.site)
        if self.way.currentData() == "numbers":
            offer_plan(self.office, add_row(district, site, self.doors.value()))
            return
        units = unit_numbers(
            district.standard, self.floors.value(), self.per_floor.value(), self.basement.value()
        )
        word, building = self.word.currentText().strip(), self.building.text().strip()
        offer_plan(self.office, add_units(district, site, units, word, building))

    def _show_way(self) -> None:
        for widget in (*self._unit_rows, self.doors):
            is_shown = (widget is self.doors) == (self.way.currentData() == "numbers")
            widget.setVisible(is_shown)
            not_none(self.form.labelForField(widget)).setVisible(is_shown)
