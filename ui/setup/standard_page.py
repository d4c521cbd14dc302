"""A user's own standard: a built-in one, with whatever they change in it."""

from __future__ import annotations

import math
from copy import deepcopy
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QFileDialog,
    QFormLayout,
    QSpinBox,
    QWidget,
)

from ...core.errors import AddressingError
from ...core.language import tr
from ...core.numbering.explanation import odd_side_text
from ...core.standards.loader import BUILT_IN, built_in, from_data, read_file, write_file
from ...core.units import METRES_IN, density_text, length_text, unit_suffix
from ..common.widgets import button, choice, choose, in_a_row, plain_label


def standard_choice() -> Any:
    titles = [(tr(built_in(name).title), name) for name in BUILT_IN]
    return choice([(tr("Choose…"), ""), *titles])


def odd_side_options() -> list[tuple[str, str]]:
    return [
        (odd_side_text(s).capitalize(), s) for s in ("left", "right", "south-west", "north-east")
    ]


def interval_text(metres: float, unit: str) -> str:
    """Offices quote an interval in three ways, and a mix-up doubles every number."""
    return tr("One number every {0}; {1}.").format(
        length_text(metres / 2, unit, 2), density_text(metres, unit)
    )


class StandardPage(QWidget):
    """`base`, the choice of standard, is shown on the first tab."""

    failed = pyqtSignal(str)

    def __init__(self, data: dict[str, Any]) -> None:
        super().__init__()
        self.base = standard_choice()
        self.interval = QDoubleSpinBox(minimum=0.1, maximum=10_000, decimals=2)
        self.reach = QDoubleSpinBox(decimals=0)
        self.density = plain_label()
        self.inputs: dict[str, Any] = {
            "learn": QCheckBox(
                tr("Take the interval and the odd side from the existing addresses")
            ),
            "unit": choice([(tr("Metres"), "m"), (tr("Feet"), "ft")]),
            "interval": self.interval,
            "odd_side": choice(odd_side_options()),
            "method": choice(
                [
                    (tr("By interval"), "interval"),
                    (tr("Hundred blocks"), "blocks"),
                    (tr("Grid"), "grid"),
                ]
            ),
            "measured_at": choice(
                [(tr("The building"), "building"), (tr("The driveway"), "access")]
            ),
            "origin": choice(
                [
                    (tr("The higher-class road"), "crescent class"),
                    (tr("The higher-class road, then the centre"), "crescent class centre"),
                    (tr("The end nearer the centre"), "centre crescent class"),
                    (tr("The compass alone"), ""),
                ]
            ),
            "rises": choice(
                [
                    (tr("North and east"), "north east"),
                    (tr("South and east"), "south east"),
                    (tr("North and west"), "north west"),
                    (tr("South and west"), "south west"),
                ]
            ),
            "lowest": QSpinBox(minimum=1, maximum=10_000),
            "digits": QSpinBox(minimum=1, maximum=9),
            "reach_metres": self.reach,
            "suffixes": QCheckBox(tr("Allow a suffix (12A) where no whole number is free")),
        }
        labels = {
            "unit": tr("Unit"),
            "interval": tr("Interval (one odd and one even)"),
            "odd_side": tr("Odd side"),
            "method": tr("Method"),
            "measured_at": tr("Measured at"),
            "origin": tr("A through road begins at"),
            "rises": tr("Otherwise numbers rise"),
            "lowest": tr("Lowest number"),
            "digits": tr("Most digits"),
            "reach_metres": tr("Furthest from a road"),
        }
        form = QFormLayout(self)
        for name, widget in self.inputs.items():
            form.addRow(labels[name], widget) if name in labels else form.addRow(widget)
            if widget is self.interval:
                form.addRow("", self.density)
        open_button = button(tr("Open a standard…"), self._open)
        form.addRow(in_a_row(open_button, button(tr("Save as a standard…"), self._save)))
        self.show_data(data)
        self.base.activated.connect(self._follow_base)
        self.interval.valueChanged.connect(self._describe)
        self.inputs["unit"].activated.connect(self._convert)
        self.inputs["learn"].toggled.connect(self._describe)

    def show_data(self, data: dict[str, Any]) -> None:
        self._data = deepcopy(data)
        own = bool(data) and "extends" not in data
        self.base.setItemText(0, data.get("title") or tr("Your own") if own else tr("Choose…"))
        choose(self.base, data.get("extends", ""))
        numbering = from_data(data).numbering
        for name, widget in self.inputs.items():
            _put(widget, getattr(numbering, name))
        self._unit = numbering.unit
        self._show_reach(numbering.reach_metres)
        self._shown = {name: _value(widget) for name, widget in self.inputs.items()}
        self._describe()

    def data(self) -> dict[str, Any]:
        """In the form of a standard's file, with only what differs from its base."""
        if not self._data:
            raise AddressingError(tr("Choose a standard."))
        edits = {
            n: value
            for n, widget in self.inputs.items()
            if (value := _value(widget)) != self._shown[n]
        }
        for name in edits.keys() & {"origin", "rises"}:
            edits[name] = edits[name].split()
        edits.pop("reach_metres", None)  # shown in the unit, but stored in metres
        if (reach := self._reach_metres()) != from_data(self._data).numbering.reach_metres:
            edits["reach_metres"] = reach
        if "unit" in edits:
            old = from_data(self._data).numbering
            scale = METRES_IN[old.unit] / METRES_IN[edits["unit"]]
            # The box rounds, and 3.22 m for 10.56 ft is four numbers out in ten miles.
            is_same = self.interval.value() == round(old.interval * scale, self.interval.decimals())
            edits["interval"] = old.interval * scale if is_same else self.interval.value()
            edits["shoreline_interval"] = old.shoreline_interval * scale
        data = deepcopy(self._data)
        if edits:
            data["numbering"] = {**data.get("numbering", {}), **edits}
        from_data(data)
        return data

    def _follow_base(self) -> None:
        """Picking the same one again must not drop the office's own changes to it."""
        if (name := self.base.currentData()) != self._data.get("extends", ""):
            self.show_data({"extends": name} if name else {})

    def _describe(self) -> None:
        unit = self.inputs["unit"].currentData()
        self.density.setText(interval_text(self.interval.value() * METRES_IN[unit], unit))
        for name in ("interval", "odd_side"):
            self.inputs[name].setEnabled(not self.inputs["learn"].isChecked())

    def _convert(self) -> None:
        reach = self._reach_metres()
        old, self._unit = self._unit, self.inputs["unit"].currentData()
        self._show_reach(reach)
        self.interval.setValue(self.interval.value() * METRES_IN[old] / METRES_IN[self._unit])

    def _show_reach(self, metres: float) -> None:
        scale, self._exact_reach = METRES_IN[self._unit], metres
        self.reach.setRange(math.ceil(1 / scale), math.floor(100_000 / scale))
        self.reach.setSuffix(unit_suffix(self._unit))
        self.reach.setValue(metres / scale)

    def _reach_metres(self) -> float:
        """The box rounds, so a figure that the user has not changed keeps its exact value."""
        scale = METRES_IN[self._unit]
        is_same = abs(self.reach.value() - self._exact_reach / scale) <= 0.5
        return self._exact_reach if is_same else round(self.reach.value() * scale, 4)

    def _open(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Open a standard"), "", "JSON (*.json)")
        try:
            if path:
                self.show_data(read_file(path))
        except AddressingError as error:
            self.failed.emit(str(error))

    def _save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Save as a standard"), "standard.json", "JSON (*.json)"
        )
        try:
            if path:
                write_file(path, self.data())
        except AddressingError as error:
            self.failed.emit(str(error))


def _put(widget: Any, value: Any) -> None:
    if isinstance(widget, QCheckBox):
        widget.setChecked(value)
    elif isinstance(widget, QSpinBox | QDoubleSpinBox):
        widget.setValue(value)
    else:
        text = " ".join(value) if isinstance(value, tuple) else value
        if widget.findData(text) < 0:  # a file may say what the list does not offer
            widget.addItem(text, text)
        choose(widget, text)


def _value(widget: Any) -> Any:
    if isinstance(widget, QCheckBox):
        return widget.isChecked()
    return widget.value() if isinstance(widget, QSpinBox | QDoubleSpinBox) else widget.currentData()
