"""Numbering rules, origins, numbering a whole layer, ranges and units."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .menus import extend_menu
from .no_free_number import NoFreeNumberOptions
from .number_layer import NumberLayerDialog
from .ranges import RangesDialog
from .settings_page import LocalRulesPage


def install(window: Window) -> None:
    office = window.office
    window.add_entry(
        "number-layer", tr("Number a layer…"), lambda: NumberLayerDialog(office).show()
    )
    window.add_entry("ranges", tr("Compute ranges…"), lambda: RangesDialog(office).show())
    window.parts["setup"].pages.insert(0, LocalRulesPage)
    window.right_click.context_menus.append(partial(extend_menu, window))
    panel = window.parts["assign"].panel
    panel.choices.addWidget(NoFreeNumberOptions(office, panel))
