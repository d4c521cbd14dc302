"""What keeps text legible on a small screen and in a dark theme."""

import pytest
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QTextBrowser

from civic_addressing.core.errors import AddressingError


def test_a_long_message_is_shown_whole(gui):
    gui.office.messages.report(
        AddressingError("The remedy comes at the end of a long message. " * 6)
    )
    gui.settle()
    browser = gui.iface.messageBar().currentItem().findChild(QTextBrowser)
    assert browser.viewport().height() >= browser.document().size().height()
    assert browser.height() > 2 * browser.fontMetrics().height()


@pytest.mark.parametrize("ink", ["color: #dddddd;", ""])
def test_a_hint_is_light_in_a_dark_theme(gui, ink):
    gui.iface.mainWindow().setStyleSheet(f"QLineEdit {{ {ink} background: #222222 }}")
    gui.choose("Import points")
    hint = gui.dialog().tab.palette().color(QPalette.ColorRole.PlaceholderText)
    assert hint.name() == "#dddddd" and hint.alpha() > 128
