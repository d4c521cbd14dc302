"""Numbering rules, origins, numbering a whole layer, ranges and units."""

from __future__ import annotations

from functools import partial

from ...core.language import tr
from ..common.window import Window
from .card_actions import card_actions
from .no_free_number import NoFreeNumberOptions
from .number_layer import NumberLayerDialog
from .ranges import RangesDialog
from .rule_section import RuleSection
from .settings_page import LocalRulesPage


def install(window: Window) -> None:
    office = window.office
    window.add_entry(
        "number-layer", tr("Number a layer…"), lambda: NumberLayerDialog(office).show()
    )
    window.add_entry("ranges", tr("Compute ranges…"), lambda: RangesDialog(office).show())
    window.parts["setup"].pages.insert(0, LocalRulesPage)
    window.parts["cards"].road.add_section(RuleSection(office))
    window.parts["cards"].action_sources.append(partial(card_actions, window))
    panel = window.parts["assign"].panel
    panel.choices.addWidget(NoFreeNumberOptions(office, panel))
