"""Shows what each word in a layer's status field is taken to mean, and asks where that is unknown."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...core.district.statuses import meaning_of, status_word
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.model.features import APPROVED, IN_EFFECT, PROPOSED, RETIRED, STATUSES, Kind
from ...core.records.layers import StatusWord
from ..common.widgets import combo_box, plain_label

_MOST_WORDS = 30


class StatusWords(QWidget):
    """A choice for each status word. It is hidden while the layer has only the plugin's words."""

    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self._kind, self._form = kind, QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self.boxes: dict[str, QComboBox] = {}
        self._field, self._count = "", 0
        self.hide()

    def show_words(self, field: str, words: set[str], chosen: Mapping[str, str]) -> None:
        """Shows the words, with the meanings in `chosen`. A choice made here already is kept."""
        earlier = {word: box.currentData() for word, box in self.boxes.items()}
        while self._form.rowCount():
            self._form.removeRow(0)
        foreign = sorted(word for word in words if word not in STATUSES)
        self._field, self._count, self.boxes = field, len(foreign), {}
        options = [
            (tr("Choose…"), ""),
            (tr("In effect"), IN_EFFECT),
            (tr("Proposed"), PROPOSED),
            (tr("Approved"), APPROVED),
            (tr("Retired"), RETIRED),
        ]
        for word in foreign[:_MOST_WORDS]:
            self.boxes[word] = combo_box(options, earlier.get(word) or meaning_of(word, chosen))
            label = plain_label(tr("{field} “{word}” means").format(field=field, word=word))
            label.setWordWrap(False)
            self._form.addRow(label, self.boxes[word])
        self.setVisible(bool(foreign))

    def records(self) -> list[StatusWord]:
        """Returns the meanings, for the book. Raises if a word has none, or there are too many."""
        if self._count > _MOST_WORDS:
            text = tr(
                "{field} has {count:,} different values, too many for a status. Clear it under Fields."
            )
            raise AddressingError(text.format(field=self._field, count=self._count))
        for word, box in self.boxes.items():
            if not box.currentData():
                text = tr(
                    "Choose what the status “{word}” means. If {field} does not say what is in "
                    "effect, clear the status under Fields."
                )
                raise AddressingError(text.format(word=word, field=self._field))
        return [
            status_word(self._kind, word, box.currentData()) for word, box in self.boxes.items()
        ]
