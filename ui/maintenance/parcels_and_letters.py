"""What the maintenance dialogs share: the parcels and the letters."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from itertools import count
from pathlib import Path

from ...core.district.district import District
from ...core.documents.letter_templates import Letter, check_template
from ...core.documents.map_drawing import Drawing
from ...core.language import tr
from ...core.layers.printing.letter_pages import write_letters
from ...core.layers.printing.map_layers import ruler
from ...core.maintenance import letters
from ...core.maintenance.notices import file_name
from ...core.progress import Progress
from ..common.file_dialogs import announce_saved, beside_project, open_file
from ..common.office import Office
from ..common.widgets import FormDialog
from ..documents.document_options import TemplateEdit, stationery_of

WORDING = "everyday letters"  # in `Settings.choices`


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
