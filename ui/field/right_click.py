"""The right-click entries for field work."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QMenu

from ...core.language import tr
from ..common.right_click import Clicked
from .site_dialogs import VerifyDialog
from .taped_distance import TapeDialog
from .view import FieldView


def extend_menu(view: FieldView, parent: QMenu, clicked: Clicked) -> None:
    office, site = view.office, clicked.site
    if not (site or clicked.road):
        return
    add = partial(office.add_entry, parent.addMenu(tr("Field work")))
    if site:
        text = tr("Verify, or add photographs…")
        add(text, lambda: VerifyDialog(office, [site], view.receiver).show())
    if clicked.road:
        add(tr("Measure from here…"), lambda: TapeDialog(office, clicked).show())
