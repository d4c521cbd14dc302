"""Numbering rules, origins, numbering a whole layer, ranges and units."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .menus import extend_menu
from .no_free_number import NoFreeNumberOptions
from .number_layer import NumberLayerDialog
from .ranges import RangesDialog
from .rules import RuleDialog, pick_centre


def install(window: Window) -> None:
    office = window.office
    window.add_entry(
        "number-layer", tr("Number a layer…"), lambda: NumberLayerDialog(office).show()
    )
    add = partial(office.add_entry, window.menu.addMenu(tr("Numbering")))
    add(tr("Method, interval and start…"), lambda: RuleDialog(office).show())
    add(tr("Set the centre of numbering"), partial(pick_centre, office))
    add(tr("Compute ranges…"), lambda: RangesDialog(office).show())
    window.right_click.context_menus.append(partial(extend_menu, window))
    panel = window.parts["assign"].panel
    panel.choices.addWidget(NoFreeNumberOptions(office, panel))
