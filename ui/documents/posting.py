"""Follows numbers and road signs until they are verified: in a list, and on an address's card."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from datetime import date
from functools import partial

import shapely
from qgis.PyQt.QtWidgets import QVBoxLayout

from ...core.district.buildings import building_of
from ...core.district.district import District
from ...core.documents.letters.wordings import POSTING
from ...core.documents.posting.orders import plate_text
from ...core.documents.posting.plates import building_setback, plates_for
from ...core.documents.posting.stages import (
    Item,
    Stage,
    items_in,
    number_items,
    plan_verified,
    with_step,
)
from ...core.documents.source_data import approved_part
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.model.features import Kind
from ...core.progress import Progress
from ..area_choice import ROAD, VIEW, AreaChoice, address_options
from ..cards.card import Section
from ..cards.subject import Subject
from ..common.map_overlay import AMBER
from ..common.office import Office
from ..common.text_table import TextTable
from ..common.widgets import (
    FormDialog,
    button,
    column_in,
    combo_box,
    in_a_row,
    lay_out,
    plain_label,
    small_label,
)
from .letters import write_to_owners
from .orders import OrderDialog
from .wording import wording_in_use

_MOST_MARKED = 1000


class PostingDialog(FormDialog):
    opens_at_left = True

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Posting of numbers and signs"), tr("Order list…"))
        self.resize(860, 560)
        self._items: list[Item] = []
        self.summary = plain_label()
        self.area = AreaChoice(self, tr("For"), self._count, address_options(office))
        self.kind = combo_box(
            [
                (tr("Numbers and road signs"), ""),
                (tr("Numbers"), "numbers"),
                (tr("Road signs"), "signs"),
            ]
        )
        stages = [(tr(stage.value), stage.name) for stage in Stage]
        self.stage = combo_box([(tr("Not yet verified"), ""), *stages])
        self.form.addRow(tr("Show"), in_a_row(self.kind, self.stage))
        self.table = TextTable(
            tr("Place"), tr("Number or sign"), tr("Stage"), tr("Steps"), cells=_cells
        )
        for column, width in enumerate((210, 150, 90)):
            self.table.setColumnWidth(column, width)
        self.table.selectionModel().selectionChanged.connect(self._show_selected)
        steps = {
            tr("Write to the owners"): self._write,
            tr("Ordered"): lambda: self._mark(ordered=date.today().isoformat()),
            tr("Put up"): lambda: self._mark(put_up=date.today().isoformat()),
            tr("Verified"): self._verify,
            tr("Clear the steps"): lambda: self._mark(told="", due="", ordered="", put_up=""),
        }
        self._steps = [button(text, partial(self.attempt, run)) for text, run in steps.items()]
        hint = small_label(tr("Select rows, or all with Ctrl+A, and say what was done today."))
        close = self.buttons.button(self.buttons.StandardButton.Cancel)
        close.setText(tr("Close"))
        parts = self.summary, self.table, hint, in_a_row(*self._steps)
        self.column.setStretch(0, 0)
        self.column.insertLayout(1, lay_out(QVBoxLayout(), *parts, stretched=self.table), 1)
        for box in (self.kind, self.stage):
            box.currentIndexChanged.connect(self._list)
        self.follow(self._count)
        self._count()

    @property
    def selected(self) -> list[Item]:
        return self.table.selected_rows()

    def _count(self, *_: object) -> None:
        self.stop()
        self._show([])  # so that no step is taken on a row that is out of date
        try:
            area = self.area.area()
        except AddressingError as error:
            self.summary.setText(str(error))
            return

        def count(district: District, progress: Progress) -> list[Item]:
            return items_in(approved_part(district, False)[0], area.fids, area.signs, progress)

        self.summary.setText(tr("Counting…"))
        self.start_task(tr("Listing numbers and signs"), count, self._show)

    def _show(self, items: list[Item]) -> None:
        self._items = items
        self._list()

    def _list(self, *_: object) -> None:
        kind, wanted = self.kind.currentData(), self.stage.currentData()
        staged = [
            (i, i.stage) for i in self._items if not kind or bool(i.sites) == (kind == "numbers")
        ]
        counts = Counter(stage for _, stage in staged)
        parts = (labelled(tr(s.value), f"{counts[s]:,}") for s in Stage if counts[s])
        self.summary.setText(" · ".join(parts) or tr("There is nothing to post here."))
        self.table.contents.show(
            [i for i, stage in staged if (stage.name == wanted if wanted else i.wanted)]
        )
        self.table.fit_rows()
        self._show_selected()

    def _show_selected(self, *_: object) -> None:
        items = self.selected
        for each in self._steps:
            each.setEnabled(any(item.wanted for item in items))
        self.overlay.clear()
        points = [item.xy for item in items[:_MOST_MARKED] if not math.isnan(item.xy[0])]
        for xy in points:
            self.overlay.ring(xy, AMBER)
        if len(points) == 1 and self.area.choice != VIEW:
            self.office.map.zoom_to(shapely.Point(points[0]))

    def _write(self) -> None:
        if not (sites := [site for item in self.selected if item.wanted for site in item.sites]):
            raise AddressingError(tr("Select a number. A road sign has no owner to write to."))
        wording = wording_in_use(self.office, POSTING)
        write_to_owners(self.office, tr(POSTING.title), wording, sites, with_proposed=False)

    def _mark(self, **days: str) -> None:
        self.office.workspace.record_buffer.require_file()
        records = tuple(with_step(self.selected, **days))
        self.office.apply(Plan(tr("Record the posting of numbers and signs"), put=records))

    def _verify(self) -> None:
        workspace, items = self.office.workspace, self.selected
        workspace.record_buffer.require_file()
        if any(item.sites for item in items):
            workspace.require_fields({Kind.SITES: ["uid"]})
        self.office.apply(plan_verified(self.office.district, items, workspace.who))

    def accept(self) -> None:
        """Open the order list, and stay open."""
        is_road = self.area.choice == ROAD
        OrderDialog(self.office, self.area.road.currentText() if is_road else "").show()


class PostingSection(Section):
    key, rank = "posting", 45

    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office, self.title, self.text = office, tr("Posting the number"), small_label()
        column_in(self, self.text)

    def display(self, subject: Subject) -> bool:
        district = self._office.district
        building = building_of(district, subject.site) if subject.site else []
        if not (items := number_items(district, building)):
            return False
        plates = plates_for(district.standard, building_setback(district, building) or 0)
        lines = [plate_text(district, plate) for plate in plates]
        stage = items[0].stage
        lines.append(tr(stage.value) if stage in (Stage.OVERDUE, Stage.VERIFIED) else "")
        self.text.setText("\n".join(filter(None, (*lines, items[0].history))))
        return True


def _cells(item: Item) -> Sequence[str]:
    what = tr("Number {0}") if item.sites else tr("Sign {0}")
    return item.place, what.format(item.steps.legend), tr(item.stage.value), item.history
