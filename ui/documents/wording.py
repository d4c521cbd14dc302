"""The box in which a letter's wording is edited, and the settings' page of such boxes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from qgis.PyQt.QtGui import QContextMenuEvent
from qgis.PyQt.QtWidgets import QPlainTextEdit, QTabWidget

from ...core.documents.letters.templates import check_template
from ...core.documents.letters.wordings import ADDRESS, NAMES_WANTED, NOTICE, POSTING, Wording
from ...core.language import tr, translatable
from ...core.layers.project.settings import Settings
from ..common.office import Office
from ..common.widgets import plain_label, small_label
from ..setup.page import SettingsPage

_KEY = "everyday letters"  # in `Settings.choices`


def wording_in_use(office: Office, wording: Wording) -> str:
    return wording.text(office.choices.get(_KEY))


class TemplateEdit(QPlainTextEdit):
    """A letter's wording. Its right-click menu puts in a blank, or restores the usual text."""

    def __init__(self, usual: str, blanks: Iterable[str]) -> None:
        super().__init__(usual)
        self.usual, self.blanks = usual, [f"{{{blank}}}" for blank in blanks]
        self.setTabChangesFocus(True)
        self.setMinimumHeight(100)
        hint = tr("Right-click to insert a placeholder, or to restore the usual wording.")
        self.hint = small_label(hint)  # for the form to put under it

    def toPlainText(self) -> str:
        """Returns the text with its no-break spaces, which Qt would make plain."""
        return self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self.createStandardContextMenu()
        menu.addSeparator()
        for blank in self.blanks:
            menu.addAction(blank, lambda blank=blank: self.insertPlainText(blank))
        menu.addAction(tr("Restore the usual wording"), lambda: self.setPlainText(self.usual))
        menu.exec(self.viewport().mapToGlobal(event.pos()))
        menu.deleteLater()


class WordingPage(SettingsPage):
    title = translatable("Wording of letters")

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        tabs, self.boxes = QTabWidget(), {}
        for wording in (ADDRESS, POSTING, NOTICE, NAMES_WANTED):
            box = self.boxes[wording] = TemplateEdit(wording.text(), wording.blanks)
            box.setPlainText(wording.text(settings.choices.get(_KEY)))
            tabs.addTab(box, tr(wording.title))
        text = tr(
            "Words in braces are filled in. A paragraph is left out if one of them has no value, "
            "and a paragraph that begins with # is printed large."
        )
        self.form.addRow(plain_label(text))
        self.form.addRow(tabs)
        self.form.addRow(box.hint)

    def edited(self, settings: Settings) -> Settings:
        reworded = {}
        for wording, box in self.boxes.items():
            if (text := box.toPlainText().strip()) not in ("", box.usual):
                check_template(text, wording.blanks)
                reworded[wording.key] = text
        return replace(settings, choices={**settings.choices, _KEY: reworded})
