"""What the week's dialogs share: the parcels and the letters."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from itertools import count
from pathlib import Path
from threading import Lock
from typing import Any

from ...core.district.district import District
from ...core.documents.letter_templates import Letter, check_template
from ...core.documents.map_drawing import Drawing
from ...core.documents.parcels import Parcels
from ...core.language import tr
from ...core.layers.printing.letter_pages import write_letters
from ...core.layers.printing.map_layers import ruler
from ...core.layers.project.parcel_source import REFERENCE, parcel_layer, parcel_source
from ...core.maintenance import letters
from ...core.maintenance.notices import file_name
from ...core.maintenance.parcel_ids import ParcelIndex
from ...core.progress import Progress, unwatched
from ..common.file_dialogs import announce, beside_project, open_file
from ..common.messages import Messages
from ..common.office import Office
from ..common.widgets import FormDialog
from ..documents.document_options import TemplateEdit, stationery_of

WORDING = "everyday letters"  # in `Settings.choices`
Reading = Callable[[Progress], ParcelIndex]


class ParcelShelf:
    """The project's parcels, read once and again only when their layer or list changes."""

    def __init__(self, office: Office) -> None:
        self._office = office
        self._stamp: Any = None
        self._reading: Any = None
        self._connections: list[tuple[Any, Any]] = []
        office.closed.connect(self.forget)

    def reading(self) -> Reading:
        """Call it on the main thread, and call what it gives on any."""
        office = self._office
        plane, settings = office.district.plane, office.workspace.settings
        layer, chosen = parcel_layer(office.project, settings), settings.references.get(REFERENCE)
        path = (chosen or {}).get("list", "")
        written = os.path.getmtime(path) if os.path.isfile(path) else None
        stamp = (plane, None if layer is None else layer.id(), chosen, written)
        if stamp != self._stamp:
            self.forget()
            source = parcel_source(office.project, settings)
            self._stamp, self._reading = stamp, _Once(source, office.district, office.messages)
            if layer is not None:
                signals = [layer.dataChanged, layer.layerModified, layer.afterRollBack]
                signals += [layer.subsetStringChanged, layer.crsChanged]
                self._connections = [(signal, signal.connect(self._expire)) for signal in signals]
        return self._reading

    def when_read(self, use: Callable[[Parcels], Any]) -> None:
        read: Any = self.reading()
        if read.index:
            use(read.index.parcels)
        else:
            title = tr("Reading the parcels")
            self._office.tasks.run(title, lambda _, progress: read(progress).parcels, use)

    def forget(self) -> None:
        for signal, connection in self._connections:
            with suppress(TypeError, RuntimeError):
                signal.disconnect(connection)
        self._stamp, self._reading, self._connections = None, None, []

    def _expire(self, *_: Any) -> None:
        self._stamp = None


class _Once:
    def __init__(self, source: Any, district: District, messages: Messages) -> None:
        self._given: Any = source, district.copy()
        self._messages, self._lock = messages, Lock()
        self.index: ParcelIndex | None = None

    def __call__(self, progress: Progress = unwatched) -> ParcelIndex:
        with self._lock:
            if self.index is None:
                source, district = self._given
                self.index = ParcelIndex(source.read(district, progress))
                for notice in self.index.parcels.notices:
                    self._messages.noticed.emit(notice)
                self._given = None  # it holds the layer's file open
            return self.index


def print_letter(
    office: Office,
    kind: str,
    name: str,
    make: Callable[[Drawing, str, Progress], Letter],
    then: Callable[[], Any] = lambda: None,
) -> None:
    """Write `make(drawing, wording, progress)` among the office's letters, and open it to print."""
    stationery = stationery_of(office.workspace)
    wording = letters.template(kind, office.choices.get(WORDING))
    stem = beside_project(office.project, "letters") / f"{date.today()}-{file_name(name)}"
    paths = (Path(f"{stem}{f'-{n}' * (n > 1)}.pdf") for n in count(1))
    path = next(path for path in paths if not path.exists())

    def work(district: District, progress: Progress) -> None:
        letter = make(Drawing(district, ruler), wording, progress)
        write_letters(path, [letter], stationery.head, stationery.paper, progress)

    def done(_: None) -> None:
        then()
        announce(office.messages, tr("The letter for {name} is ready.").format(name=name), path)
        open_file(path)

    office.tasks.run(tr("Writing the letter"), work, done)


class WordingDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Wording of the letters"), tr("Save"))
        self.resize(720, 560)
        own = office.choices.get(WORDING)
        titles = {letters.ADDRESS: tr("Address letter"), letters.NOTICE: tr("Owner's notice")}
        self.boxes = {k: TemplateEdit(letters.template(k, {}), letters.BLANKS[k]) for k in titles}
        for kind, box in self.boxes.items():
            box.setPlainText(letters.template(kind, own))
            self.form.addRow(titles[kind], box)
            self.form.addRow("", box.hint())

    def submit(self) -> None:
        texts = {kind: box.toPlainText().strip() for kind, box in self.boxes.items()}
        own = {
            kind: text for kind, text in texts.items() if text not in ("", self.boxes[kind].usual)
        }
        for kind, text in own.items():
            check_template(text, letters.BLANKS[kind])
        self.office.choices.remember(WORDING, own)
