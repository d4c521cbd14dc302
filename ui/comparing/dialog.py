"""Lists the differences from another edition, marks them on the map, and takes them over."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import shapely
from qgis.core import Qgis
from qgis.PyQt.QtCore import QModelIndex

from ...core.district.district import District
from ...core.district.statuses import chosen_meanings
from ...core.errors import AddressingError, not_none
from ...core.exchange.editions.advice import advice_on
from ...core.exchange.editions.differences import (
    CHANGE_TEXTS,
    REMOVED,
    Comparison,
    Difference,
    compare_editions,
)
from ...core.exchange.editions.taking_over import take_over
from ...core.language import tr
from ...core.layers.field_mapping.roles import FieldMap, require
from ...core.layers.reading.editions import edition_fields, edition_of, read_edition
from ...core.layers.reading.filters import filter_of
from ...core.layers.reading.layer_sources import source_of, whole_source
from ...core.layers.reading.reader import Source
from ...core.layers.reading.sampling import first_rows
from ...core.model.features import Kind, shape_of
from ...core.numbering.conventions import unit_of
from ...core.progress import Progress, sub_progress, with_progress
from ...core.review.versions import reviewed_table
from ..common.layer_box import LayerBox
from ..common.map_dialogs import MapDialog
from ..common.map_overlay import GREY
from ..common.office import Office
from ..common.preview import offer_plan
from ..common.text_table import TextTable
from ..common.widgets import button, combo_box, in_a_row, plain_label, show_text, small_label
from ..common.working_dialog import WorkingDialog
from .columns import ColumnsDialog
from .table import COLOURS, DifferenceModel, Line

KEY = "compare"  # under which the project keeps the layer, and the columns chosen for it
_MOST_MARKED = 1000


class CompareDialog(MapDialog, WorkingDialog):
    """After any edit the list is out of date, and the button compares again."""

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Compare with another edition"), tr("Compare"))
        self.comparison: Comparison | None = None
        self.lines: list[Line] = []
        shapes = Qgis.LayerFilter.HasGeometry
        self.layer = LayerBox(shapes, *office.workspace.layers.values(), optional=False)
        if last := office.project.mapLayer(office.choices.get(KEY).get("layer", "")):
            self.layer.setLayer(last)
        columns = button(tr("Columns…"), partial(self.attempt, self._choose_columns))
        self.form.addRow(tr("Other edition"), in_a_row(self.layer, columns, stretched=self.layer))

        self.summary, self.method = plain_label(), small_label()
        changes = ((tr(text), change) for change, text in CHANGE_TEXTS.items())
        self.shown = combo_box([(tr("All differences"), ""), *changes])
        self.model, self.table = DifferenceModel(), TextTable()
        self.model.setParent(self.table)
        self.table.contents = self.model
        self.table.setModel(self.model)
        self.table.setColumnWidth(0, 125)
        self.table.setColumnWidth(1, 170)
        tick = button(tr("Tick all"), partial(self.model.tick_all, True))
        untick = button(tr("Untick all"), partial(self.model.tick_all, False))
        self._results = (self.shown, tick, untick, self.table)
        self.column.setStretch(0, 0)
        self.column.insertWidget(1, self.summary)
        self.column.insertWidget(2, self.method)
        self.column.insertLayout(3, in_a_row(self.shown, tick, untick, stretched=self.shown))
        self.column.insertWidget(4, self.table, 1)
        self.stay_open()
        self.resize(600, 540)

        self.layer.layerChanged.connect(self._forget)
        self.shown.currentIndexChanged.connect(self._list)
        self.model.dataChanged.connect(self._count_ticks)
        self.table.selectionModel().currentRowChanged.connect(self._show_row)
        self.follow(self._forget)
        self._forget()

    def submit(self) -> None:
        workspace = self.office.workspace
        workspace.catch_up()
        if not (comparison := self.comparison):
            self._compare()
            return
        if not (chosen := [line.difference for line in self.lines if line.is_ticked]):
            raise AddressingError(tr("Tick the differences to accept into your layer."))
        district, who = workspace.district.copy(), workspace.who
        work = partial(take_over, district, comparison, chosen, who)
        self.work_on(work, partial(offer_plan, self.office))

    def _other_source(self) -> Source:
        """Returns the other edition as its filter shows it, with the roles of its columns."""
        workspace = self.office.workspace
        if (layer := self.layer.chosen) is None:
            raise AddressingError(tr("Add the other edition to the project, and choose it here."))
        kind = Kind.ROADS if layer.geometryType() == Qgis.GeometryType.Line else Kind.SITES
        workspace.layer(kind)  # raises if the office has none
        source = whole_source(source_of(kind, layer, {}), layer, False)
        kept = self.office.choices.get(KEY)
        roles = kept.get("columns", {}) if kept.get("layer") == layer.id() else {}
        if not roles or not set(roles.values()) <= set(source.fields.names()):
            context = self.office.project.transformContext()
            roles = edition_fields(source, context, workspace.source(kind))
        return replace(source, roles=roles, statuses=chosen_meanings(workspace.district.book, kind))

    def _choose_columns(self) -> None:
        source, layer = self._other_source(), not_none(self.layer.chosen).id()
        choices = self.office.choices

        def keep(roles: FieldMap) -> None:
            choices.remember(KEY, {"layer": layer, "columns": roles})

        dialog = ColumnsDialog(self.office, source, keep)
        dialog.accepted.connect(self._forget)
        dialog.show()

    def _compare(self) -> None:
        office, other = self.office, self._other_source()
        remedy = tr("Choose it under Columns.")
        require(other.kind, other.roles, partial(first_rows, other.features), other.name, remedy)
        layer = not_none(self.layer.chosen)
        if office.choices.get(KEY).get("layer") != layer.id():
            office.choices.remember(KEY, {"layer": layer.id()})
        own, context = office.workspace.source(other.kind), office.project.transformContext()

        def work(district: District, progress: Progress) -> tuple[Comparison, list[Line]]:
            old = edition_of(own, reviewed_table(district, other.kind))
            new = read_edition(other, context, district.plane, sub_progress(progress, 0.1, 0.4))
            found = compare_editions(old, new, progress=sub_progress(progress, 0.4, 0.8))
            lines, unit = [], unit_of(district)
            for difference in with_progress(found.differences, sub_progress(progress, 0.8, 1)):
                advice = advice_on(district, difference)
                lines.append(Line(difference, advice, advice.is_ticked, unit))
            return found, lines

        show = partial(self._show, bool(filter_of(layer)))
        self.work_on(partial(work, office.district.copy()), show)

    def _show(self, is_filtered: bool, result: tuple[Comparison, list[Line]]) -> None:
        self.comparison, self.lines = result
        hidden = tr("What its filter hides counts as absent.") if is_filtered else ""
        self.summary.setText(f"{self.comparison.summary} {hidden}")
        show_text(self.method, self.comparison.method)
        self._list()

    def _forget(self, *_: object) -> None:
        self.stop()
        text = tr("Choose another copy of your addresses or roads, such as the state's.")
        if self.comparison:
            text = tr("Something has changed. Compare again to see what differs now.")
        self.comparison, self.lines = None, []
        self.summary.setText(text)
        show_text(self.method, "")
        self._list()

    def _list(self, *_: object) -> None:
        change = self.shown.currentData()
        self.model.show([line for line in self.lines if change in ("", line.difference.change)])
        self.table.fit_rows()
        for widget in self._results:
            widget.setEnabled(bool(self.lines))
        self._count_ticks()
        self._draw()

    def _count_ticks(self, *_: object) -> None:
        count = sum(line.is_ticked for line in self.lines)
        text = tr("Accept {count:,}…").format(count=count)
        self.accept_button.setText(text if self.comparison else tr("Compare"))

    def _draw(self) -> None:
        self.overlay.clear()
        for line in self.model.rows[:_MOST_MARKED]:
            self._mark(line.difference)

    def _mark(self, difference: Difference) -> None:
        before = difference.old and difference.is_moved and shape_of(difference.old)
        after = shape_of(difference.feature)
        if before:
            self.overlay.show_shape(before, GREY)
        if isinstance(before, shapely.Point) and isinstance(after, shapely.Point):
            self.overlay.line(shapely.LineString([before, after]), GREY, 2, dashed=True)
        self.overlay.show_shape(after, COLOURS[difference.change])

    def _show_row(self, index: QModelIndex) -> None:
        if not (index.isValid() and self.office.is_ready):
            return
        difference = self.model.rows[index.row()].difference
        if shapes := [s for f in (difference.new, difference.old) if f and (s := shape_of(f))]:
            self._draw()
            self._mark(difference)
            label = difference.labels[difference.change != REMOVED]
            spot = shapes[0].representative_point().coords[0]
            self.overlay.label(spot, label, COLOURS[difference.change])
            with self.office.messages.reporting():
                self.look_at(shapely.GeometryCollection(shapes), 80)
