"""What keeps text legible on a small screen and in a dark theme."""

from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QTextBrowser


def test_a_long_message_is_shown_whole(hands):
    hands.office.complain("The remedy comes at the end of a long message. " * 6)
    hands.settle()
    browser = hands.iface.messageBar().currentItem().findChild(QTextBrowser)
    assert browser.viewport().height() >= browser.document().size().height()
    assert browser.height() > 2 * browser.fontMetrics().height()


def test_a_hint_follows_the_ink_of_a_dark_theme(hands):
    hands.iface.mainWindow().setStyleSheet("QLineEdit { color: #dddddd; background: #222222 }")
    hands.choose("Import points")
    hint = hands.dialog().tab.palette().color(QPalette.ColorRole.PlaceholderText)
    assert hint.name() == "#dddddd" and hint.alpha() > 128
