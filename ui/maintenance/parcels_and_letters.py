"""What the maintenance dialogs share: the parcels and the letters."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from itertools import count
from pathlib import Path
from threading import Lock

from qgis.PyQt.QtCore import QMetaObject, pyqtBoundSignal

from ...core.district.district import District
from ...core.documents.letter_templates import Letter, check_template
from ...core.documents.map_drawing import Drawing
from ...core.documents.parcels import Parcels
from ...core.language import tr
from ...core.layers.printing.letter_pages import write_letters
from ...core.layers.printing.map_layers import ruler
from ...core.layers.project.parcel_source import (
    REFERENCE,
    ParcelSource,
    parcel_layer,
    parcel_source,
)
from ...core.maintenance import letters
from ...core.maintenance.notices import file_name
from ...core.maintenance.parcel_ids import ParcelIndex
from ...core.progress import Progress, no_progress
from ..common.file_dialogs import announce_saved, beside_project, open_file
from ..common.messages import Messages
from ..common.office import Office
from ..common.widgets import FormDialog
from ..documents.document_options import TemplateEdit, stationery_of

WORDING = "everyday letters"  # in `Settings.choices`


class ParcelCache:
    """The project's parcels, read once and again only when their layer or list changes."""

    def __init__(self, office: Office) -> None:
        self._office = office
        self._stamp: object = None
        self._reader: ParcelReader | None = None
        self._connections: list[tuple[pyqtBoundSignal, QMetaObject.Connection]] = []
        office.closed.connect(self.forget)

    def reader(self) -> ParcelReader:
        """Call it on the main thread. What it returns may be called on any thread."""
        office = self._office
        plane, settings = office.district.plane, office.workspace.settings
        layer, chosen = parcel_layer(office.project, settings), settings.references.get(REFERENCE)
        path = (chosen or {}).get("list", "")
        written = os.path.getmtime(path) if os.path.isfile(path) else None
        stamp = (plane, None if layer is None else layer.id(), chosen, written)
        if self._reader is None or stamp != self._stamp:
            self.forget()
            source = parcel_source(office.project, settings)
            self._stamp, self._reader = (
                stamp,
                ParcelReader(source, office.district, office.messages),
            )
            if layer is not None:
                signals = [layer.dataChanged, layer.layerModified, layer.afterRollBack]
                signals += [layer.subsetStringChanged, layer.crsChanged]
                self._connections = [(signal, signal.connect(self._expire)) for signal in signals]
        return self._reader

    def when_read(self, use: Callable[[Parcels], object]) -> None:
        read = self.reader()
        if read.index:
            use(read.index.parcels)
        else:
            title = tr("Reading the parcels")
            self._office.tasks.run(title, lambda _, progress: read(progress).parcels, use)

    def forget(self) -> None:
        for signal, connection in self._connections:
            with suppress(TypeError, RuntimeError):
                signal.disconnect(connection)
        self._stamp, self._reader, self._connections = None, None, []

    def _expire(self, *_: object) -> None:
        self._stamp = None


class ParcelReader:
    """Reads the parcels at its first call, and returns the same index from then on."""

    def __init__(self, source: ParcelSource, district: District, messages: Messages) -> None:
        self._inputs = source, district.copy()
        self._messages, self._lock = messages, Lock()
        self.index: ParcelIndex | None = None

    def __call__(self, progress: Progress = no_progress) -> ParcelIndex:
        with self._lock:
            if self.index is None:
                source, district = self._inputs
                self.index = ParcelIndex(source.read(district, progress))
                for notice in self.index.parcels.notices:
                    self._messages.noticed.emit(notice)
                del self._inputs  # it holds the layer's file open
            return self.index


def print_letter(
    office: Office,
    kind: str,
    name: str,
    make: Callable[[Drawing, str, Progress], Letter],
    then: Callable[[], object] = lambda: None,
) -> None:
    """Write `make(drawing, wording, progress)` among the office's letters, and open it to print."""
    stationery = stationery_of(office.workspace)
    wording = letters.template(kind, office.choices.get(WORDING))
    stem = beside_project(office.project, "letters") / f"{date.today()}-{file_name(name)}"
    paths = (Path(f"{stem}.pdf" if n == 1 else f"{stem}-{n}.pdf") for n in count(1))
    path = next(path for path in paths if not path.exists())

    def work(district: District, progress: Progress) -> None:
        letter = make(Drawing(district, ruler), wording, progress)
        write_letters(path, [letter], stationery.head, stationery.paper, progress)

    def done(_: None) -> None:
        then()
        announce_saved(
            office.messages, tr("The letter for {name} is ready.").format(name=name), path
        )
        open_file(path)

    office.tasks.run(tr("Writing the letter"), work, done)


class WordingDialog(FormDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Wording of the letters"), tr("Save"))
        self.resize(720, 560)
        custom = office.choices.get(WORDING)
        titles = {letters.ADDRESS: tr("Address letter"), letters.NOTICE: tr("Owner's notice")}
        self.boxes = {k: TemplateEdit(letters.template(k, {}), letters.BLANKS[k]) for k in titles}
        for kind, box in self.boxes.items():
            box.setPlainText(letters.template(kind, custom))
            self.form.addRow(titles[kind], box)
            self.form.addRow("", box.hint)

    def submit(self) -> None:
        texts = {kind: box.toPlainText().strip() for kind, box in self.boxes.items()}
        custom = {k: text for k, text in texts.items() if text not in ("", self.boxes[k].usual)}
        for kind, text in custom.items():
            check_template(text, letters.BLANKS[kind])
        self.office.choices.remember(WORDING, custom)
