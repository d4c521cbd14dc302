"""A user's own standard: a built-in one, with whatever they change in it."""

from __future__ import annotations

import math
from copy import deepcopy
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFileDialog,
    QFormLayout,
    QSpinBox,
    QWidget,
)

from ...core.errors import AddressingError, not_none
from ...core.language import tr
from ...core.numbering.explanation import odd_side_text
from ...core.standards.loader import BUILT_IN, built_in, from_data, read_file, write_file
from ...core.units import METRES_IN, density_text, length_text, unit_suffix
from ..common.widgets import (
    button,
    choose,
    combo_box,
    in_a_row,
    plain_label,
    show_text,
    small_label,
)

_Input = QCheckBox | QComboBox | QSpinBox | QDoubleSpinBox


def standard_choice() -> QComboBox:
    titles = sorted((tr(built_in(name).title), name) for name in BUILT_IN)
    return combo_box([(tr("Choose…"), ""), *titles])


def rule_text(metres: float, unit: str, odd_side: str) -> str:
    """Says how a road with no addresses is numbered."""
    text = tr(
        "Numbers follow a road's ranges. A road with none gets one odd and one even number "
        "every {interval}, with {odd_side}."
    )
    return text.format(interval=length_text(metres, unit, 2), odd_side=odd_side_text(odd_side))


def odd_side_options() -> list[tuple[str, str]]:
    return [
        (odd_side_text(s).capitalize(), s) for s in ("left", "right", "south-west", "north-east")
    ]


def interval_text(metres: float, unit: str) -> str:
    """Gives an interval per number and as a density, since a mix-up doubles every number."""
    return tr("One number every {0}; {1}.").format(
        length_text(metres / 2, unit, 2), density_text(metres, unit)
    )


class StandardPage(QWidget):
    """The Numbering page. `base`, the choice of standard, and `rule` are on the first page."""

    failed = pyqtSignal(str)

    def __init__(self, data: dict[str, Any]) -> None:
        super().__init__()
        self.base = standard_choice()
        self.interval = QDoubleSpinBox(minimum=0.1, maximum=10_000, decimals=2)
        self.reach = QDoubleSpinBox(decimals=0)
        self.density = plain_label()
        self.rule = small_label()
        self.learn = QCheckBox(tr("Take the interval and the odd side from the existing addresses"))
        self.unit = combo_box([(tr("Metres"), "m"), (tr("Feet"), "ft")])
        self.odd_side = combo_box(odd_side_options())
        methods = [
            (tr("By distance along the road"), "interval"),
            (tr("In hundred blocks"), "blocks"),
            (tr("By a grid over the town"), "grid"),
        ]
        points = [(tr("The building"), "building"), (tr("The driveway"), "access")]
        origins = [
            (tr("The end on the more important road"), "crescent class"),
            (
                tr("The more important road, or else the end nearer the town centre"),
                "crescent class centre",
            ),
            (tr("The end nearer the town centre"), "centre crescent class"),
            (tr("The end that the directions below give"), ""),
        ]
        directions = [
            (tr("North and east"), "north east"),
            (tr("South and east"), "south east"),
            (tr("North and west"), "north west"),
            (tr("South and west"), "south west"),
        ]
        suffixes = QCheckBox(tr("Allow a suffix (12A) where no whole number is free"))
        rows: dict[str, tuple[str, _Input]] = {
            "learn": ("", self.learn),
            "unit": (tr("Lengths in"), self.unit),
            "interval": (tr("Interval (one odd and one even)"), self.interval),
            "odd_side": (tr("Odd side"), self.odd_side),
            "method": (tr("A new road is numbered"), combo_box(methods)),
            "measured_at": (tr("A number is measured at"), combo_box(points)),
            "origin": (tr("With no dead end, numbers begin at"), combo_box(origins)),
            "rises": (tr("Otherwise they rise towards the"), combo_box(directions)),
            "lowest": (tr("Lowest number"), QSpinBox(minimum=1, maximum=10_000)),
            "digits": (tr("Most digits in a number"), QSpinBox(minimum=1, maximum=9)),
            "reach_metres": (tr("Furthest that an address may be from its road"), self.reach),
            "suffixes": ("", suffixes),
        }
        self.inputs = {name: widget for name, (_, widget) in rows.items()}
        self.learned = plain_label()
        self._learned: str | None = None
        form = self._form = QFormLayout(self)
        for label, widget in rows.values():
            if label:
                form.addRow(label, widget)
            else:
                form.addRow(widget)
            if widget is self.interval:
                form.addRow("", self.density)
            if widget is self.learn:
                form.addRow(self.learned)
        open_button = button(tr("Load these from a file…"), self._open)
        form.addRow(in_a_row(open_button, button(tr("Save these to a file…"), self._save)))
        self.show_data(data)
        self._is_chosen = False
        self.base.activated.connect(self._follow_base)
        self.interval.valueChanged.connect(self._describe)
        self.unit.activated.connect(self._convert)
        self.learn.toggled.connect(self._describe)
        self.odd_side.activated.connect(self._describe)

    def show_data(self, data: dict[str, Any]) -> None:
        self._data, self._is_chosen = deepcopy(data), True
        is_custom = bool(data) and "extends" not in data
        title = data.get("title") or tr("Your own")
        self.base.setItemText(0, title if is_custom else tr("Choose…"))
        choose(self.base, data.get("extends", ""))
        numbering = from_data(data).numbering
        for name, widget in self.inputs.items():
            _put(widget, getattr(numbering, name))
        self._unit = numbering.unit
        self._show_reach(numbering.reach_metres)
        self._shown = {name: _value(widget) for name, widget in self.inputs.items()}
        self._describe()

    def show_learned(self, text: str | None) -> None:
        """Say how the addresses are numbered: "" if they are too few, None until it is known.

        Where their interval and odd side are the ones in use, the standard's own are hidden.
        """
        self._learned = text
        self._describe()

    def suggest(self, name: str, local: str = "") -> None:
        """Show this built-in standard, or none for "", unless the user has chosen or changed one.

        It takes the unit of the standard `local`, and its interval too if the units differ.
        """
        values = {key: _value(widget) for key, widget in self.inputs.items()}
        if not self._is_chosen and values == self._shown:
            data: dict[str, Any] = {"extends": name} if name else {}
            usual = built_in(local).numbering if local else None
            if name and usual and usual.unit != built_in(name).numbering.unit:
                data["numbering"] = {"unit": usual.unit, "interval": usual.interval}
            self.show_data(data)
            self._is_chosen = False

    def data(self) -> dict[str, Any]:
        """Returns the standard as its file would hold it, with only what differs from its base."""
        if not self._data:
            raise AddressingError(tr("Choose a standard."))
        values = {name: _value(widget) for name, widget in self.inputs.items()}
        edits = {name: value for name, value in values.items() if value != self._shown[name]}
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
        """Shows the chosen standard. Choosing the same one again keeps the office's changes."""
        self._is_chosen = True
        if (name := self.base.currentData()) != self._data.get("extends", ""):
            self.show_data({"extends": name} if name else {})

    def _describe(self) -> None:
        unit = self.unit.currentData()
        self.density.setText(interval_text(self.interval.value() * METRES_IN[unit], unit))
        is_learned = self.learn.isChecked() and self._learned != ""
        for widget in (self.interval, self.odd_side):
            widget.setVisible(not is_learned)
            not_none(self._form.labelForField(widget)).setVisible(not is_learned)
        self.density.setVisible(not is_learned)
        too_few = tr("There are too few addresses to learn from, so those below are used for now.")
        text = tr("Reading the addresses…") if self._learned is None else self._learned or too_few
        show_text(self.learned, text if self.learn.isChecked() else "")
        rule = rule_text(self.interval.value() * METRES_IN[unit], unit, self.odd_side.currentData())
        has_rule = self._data and not (self.learn.isChecked() or from_data(self._data).names_only)
        show_text(self.rule, rule if has_rule else "")

    def _convert(self) -> None:
        reach = self._reach_metres()
        old, self._unit = self._unit, self.unit.currentData()
        self._show_reach(reach)
        self.interval.setValue(self.interval.value() * METRES_IN[old] / METRES_IN[self._unit])

    def _show_reach(self, metres: float) -> None:
        scale, self._exact_reach = METRES_IN[self._unit], metres
        self.reach.setRange(math.ceil(1 / scale), math.floor(100_000 / scale))
        self.reach.setSuffix(unit_suffix(self._unit))
        self.reach.setValue(metres / scale)

    def _reach_metres(self) -> float:
        """Returns the reach. The box rounds, so one that is unchanged keeps its exact value."""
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


def _put(widget: _Input, value: Any) -> None:
    if isinstance(widget, QCheckBox):
        widget.setChecked(value)
    elif isinstance(widget, QSpinBox | QDoubleSpinBox):
        widget.setValue(value)
    else:
        text = " ".join(value) if isinstance(value, tuple) else value
        if widget.findData(text) < 0:  # a file may say what the list does not offer
            widget.addItem(text, text)
        choose(widget, text)


def _value(widget: _Input) -> Any:
    if isinstance(widget, QCheckBox):
        return widget.isChecked()
    return widget.value() if isinstance(widget, QSpinBox | QDoubleSpinBox) else widget.currentData()
