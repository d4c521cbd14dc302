"""Every dialog fits a small screen, starts with the cursor in a box, and has Help."""

import pytest
from qgis.PyQt.QtCore import QRect, QSize
from qgis.PyQt.QtWidgets import QLineEdit, QPushButton, QScrollArea, QTreeView

from civic_addressing.ui.common import widgets
from civic_addressing.ui.common.dialog_fit import boxes_in, least_size
from civic_addressing.ui.common.manual import CONTENTS
from civic_addressing.ui.common.widgets import FormDialog
from civic_addressing.ui.gallery import dialog as gallery

from support.all_dialogs import dialog_classes, each_dialog

LAPTOP = QSize(1358, 692)  # 1366 by 768, less a task bar and the window's frame


def has_buttons_in_view(dialog):
    corner = dialog.buttons.mapTo(dialog, dialog.buttons.rect().topLeft())
    return dialog.buttons.isVisible() and dialog.rect().contains(
        QRect(corner, dialog.buttons.size())
    )


def faults_of(dialog):
    helps = [b for b in dialog.buttons.findChildren(QPushButton) if b.text() == "Help"]
    boxes, focused = list(boxes_in(dialog)), dialog.focusWidget()
    least = least_size(dialog, dialog.layout())
    sound = {
        f"too large: {least} {dialog.size()}": not dialog._scrolls
        and least.boundedTo(dialog.size()) == least,
        "buttons out of view": has_buttons_in_view(dialog),
        "no Help": len(helps) == 1 and helps[0].isVisible(),
        "no page of the manual": dialog.help_page() != CONTENTS,
        "cursor in no box": not boxes or focused in boxes or isinstance(focused, QTreeView),
    }
    return [fault for fault, is_sound in sound.items() if not is_sound]


def test_every_dialog(town_gui, monkeypatch):
    for module in (widgets, gallery):
        monkeypatch.setattr(module, "room_for", lambda _: LAPTOP)
    faults = {type(dialog): faults_of(dialog) for dialog in each_dialog(town_gui)}
    assert {kind: found for kind, found in faults.items() if found} == {}
    unseen = sorted(kind.__name__ for kind in dialog_classes() - set(faults))
    assert not unseen, f"Open these in tests/support/all_dialogs.py: {unseen}"


@pytest.mark.parametrize("grows_later", [False, True])
def test_a_form_that_is_too_tall_scrolls_above_its_buttons(town_gui, grows_later):
    dialog = FormDialog(town_gui.office, "Tall", "OK")
    dialog.form.addRow("First", first := QLineEdit())
    if grows_later:
        dialog.show()
    for row in range(60):
        dialog.form.addRow(str(row), QLineEdit())
    dialog.show()
    dialog.show_problem("It went wrong.")
    town_gui.settle()
    assert dialog.screen().availableGeometry().contains(dialog.geometry())
    assert has_buttons_in_view(dialog) and not dialog.problem.visibleRegion().isEmpty()
    assert dialog.findChild(QScrollArea).verticalScrollBar().maximum() > 0
    assert dialog.focusWidget() is first
