"""The right-click entries for approval and history."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ...core.model.features import Segment, Site
from ...core.review.approval import stage, stage_text
from ..common.office import Office
from ..common.right_click import Clicked
from .dialogs import DECISIONS, DecisionDialog
from .history import HistoryDialog


def extend_menu(office: Office, parent: QMenu, clicked: Clicked) -> None:
    feature = clicked.site or clicked.segment
    district = office.district
    if feature is None:
        return
    menu = parent.addMenu(tr("Status: {state}").format(state=stage_text(district, feature)))
    whole: list[Segment | Site] = [feature]
    if clicked.segment and clicked.road:
        whole = list(clicked.road.segments)

    for decision in DECISIONS:
        if stage(district, feature) in decision.stages:
            features = whole if decision.is_for_whole_road else [feature]
            ask = partial(DecisionDialog.ask, office, decision, features)
            office.add_entry(menu, tr(decision.entry), ask).setEnabled(office.workspace.may_approve)
    menu.addSeparator()
    office.add_entry(menu, tr("History…"), lambda: HistoryDialog(office, feature).show())
