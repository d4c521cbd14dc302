"""The audit: what has no address, and what has no building."""

from __future__ import annotations

from functools import partial

from qgis.core import Qgis
from qgis.PyQt.QtWidgets import QCheckBox, QSpinBox, QTreeWidgetItem

from ...core.district.district import District
from ...core.errors import AddressingError, not_none
from ...core.formats.sheet_writer import write_sheet
from ...core.language import format_number, tr
from ...core.layers.reading.crs_check import far_from_roads_notice
from ...core.layers.reading.shapes import outline_reader
from ...core.maintenance import audit
from ...core.maintenance.audit import ADDRESS, BUILDING, KINDS, PARCEL, Gap
from ...core.model.features import Kind
from ...core.numbering.conventions import unit_of
from ...core.progress import Progress, sub_progress
from ...core.units import METRES_IN, area_suffix, unit_suffix
from ..common.file_dialogs import announce_saved, ask_list_path, beside_project
from ..common.layer_box import LayerBox
from ..common.map_dialogs import MapDialog
from ..common.map_overlay import BLUE
from ..common.office import Office
from ..common.parcel_cache import ParcelCache
from ..common.widgets import list_widget, plain_label
from .permit import begin_request

_MOST_LISTED = 2000  # of each kind; the saved list has them all


class AuditDialog(MapDialog):
    def __init__(self, office: Office, parcels: ParcelCache) -> None:
        office.workspace.layer(Kind.SITES)
        super().__init__(office, tr("Audit"), tr("Audit"))
        self.resize(520, 540)
        self._parcels = parcels
        self.gaps: list[Gap] = []
        filters = Qgis.LayerFilter.PolygonLayer | Qgis.LayerFilter.PointLayer
        self.buildings = LayerBox(filters, *office.workspace.layers.values())
        self.buildings.choose_by_name("build|footprint|struct|bldg|bâtiment")
        unit = unit_of(office.district)
        self._unit_metres = metres = METRES_IN[unit]
        self.reach = QSpinBox(maximum=round(200 / metres), suffix=unit_suffix(unit))
        self.reach.setValue(round(audit.REACH / metres))
        self.smallest = QSpinBox(maximum=round(1000 / metres**2), suffix=area_suffix(unit))
        self.smallest.setValue(round(audit.SMALLEST / metres**2))
        self.in_view = QCheckBox(tr("Only what is in the map's view"))
        self.summary, self.list = plain_label(), list_widget([tr("What"), tr("Detail")], [250])
        self.list.setRootIsDecorated(True)
        self.form.addRow(tr("Buildings"), self.buildings)
        self.form.addRow(tr("A point is on a building within"), self.reach)
        self.form.addRow(tr("Leave out buildings under"), self.smallest)
        for widget in (self.in_view, self.summary, self.list):
            self.form.addRow(widget)
        request = partial(office.when_ready, self._request)
        save = partial(office.when_ready, self._save_list)
        self._address = self.add_button(tr("Give it an address…"), request, apart=True)
        self._save = self.add_button(tr("Save the list…"), save, apart=True)
        self._address.setEnabled(False)
        self._save.setEnabled(False)
        self.stay_open()
        self.list.currentItemChanged.connect(self._show_gap)

    @property
    def gap(self) -> Gap | None:
        item = self.list.currentItem()
        return item.gap if isinstance(item, _Row) else None

    def accept(self) -> None:
        self.office.when_ready(self._start)

    def _start(self) -> None:
        layer, read_parcels = self.buildings.chosen, self._parcels.reader()
        read = None if layer is None else outline_reader(self.office.project, layer)
        metres = self._unit_metres
        limits = self.reach.value() * metres, self.smallest.value() * metres**2
        view = self.office.map.in_view() if self.in_view.isChecked() else None
        name, crs = ("", None) if layer is None else (layer.name(), layer.crs())
        notes = [tr("No buildings were chosen.")] if layer is None else []
        if layer is not None and layer.subsetString():
            notes.append(tr("“{layer}” has a filter.").format(layer=name))

        def work(district: District, progress: Progress) -> tuple[list[Gap], list[str]]:
            parcels = read_parcels(sub_progress(progress, 0, 0.3)).parcels
            if not (read or parcels):
                raise AddressingError(tr("An audit needs a layer of buildings or of parcels."))
            buildings = None
            if read:
                buildings = [
                    row[:2] for row in read(district.plane, sub_progress(progress, 0.3, 0.6))
                ]
            gaps = audit.audit(
                district, buildings, parcels, *limits, sub_progress(progress, 0.6, 1)
            )
            shown = [g for g in gaps if view is None or g.shape is None or view.intersects(g.shape)]
            shapes = [shape for _, shape in buildings or ()]
            apart = "" if crs is None else far_from_roads_notice(name, crs, shapes, district)
            no_parcels = "" if parcels else tr("The project has no parcels.")
            return shown, [*notes, *filter(None, (apart, no_parcels))]

        self.start_task(tr("Auditing"), work, self._show)

    def _show(self, result: tuple[list[Gap], list[str]]) -> None:
        self.gaps, notes = result
        self.list.clear()
        for kind, title in KINDS.items():
            gaps = [gap for gap in self.gaps if gap.kind == kind]
            if gaps or kind in (BUILDING, PARCEL, ADDRESS):
                parent = QTreeWidgetItem(self.list, [f"{tr(title)} ({format_number(len(gaps))})"])
                parent.addChildren([_Row(gap) for gap in gaps[:_MOST_LISTED]])
                parent.setExpanded(len(gaps) <= 12)
                if len(gaps) > _MOST_LISTED:
                    parent.setText(1, tr("Save the list to see them all."))
        self.summary.setText(" ".join(notes))
        self._save.setEnabled(True)

    def _show_gap(self, *_: object) -> None:
        self._address.setEnabled(False)
        self.overlay.clear()
        if (gap := self.gap) and gap.shape is not None:
            self._address.setEnabled(gap.kind in (BUILDING, PARCEL))
            with self.office.messages.reporting():
                self.overlay.show_shape(gap.shape, BLUE)
                self.look_at(gap.shape, 90)

    def _request(self) -> None:
        gap = not_none(self.gap)
        point = not_none(gap.shape).point_on_surface()
        is_placed = gap.kind == BUILDING
        begin_request(self.office, self._parcels, (point.x, point.y), is_placed=is_placed)

    def _save_list(self) -> None:
        if not (path := ask_list_path(self, beside_project(self.office.project, "audit.csv"))):
            return
        office, gaps = self.office, self.gaps
        summary = tr("Rows: {count:,}.").format(count=len(gaps))
        office.tasks.run(
            tr("Saving the audit"),
            lambda district, _: write_sheet(path, *audit.gap_rows(district, gaps)),
            lambda _: announce_saved(office.messages, summary, path),
        )


class _Row(QTreeWidgetItem):
    def __init__(self, gap: Gap) -> None:
        super().__init__([gap.subject, gap.detail])
        self.gap = gap
