"""Dialogs for what is seen on the spot: the number posted, a road sign, and photographs."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import shapely
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QIcon, QImageReader, QPixmap
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...core.editing.plan import Plan
from ...core.errors import AddressingError, not_none
from ...core.field.gps import Fix
from ...core.field.photos import PHOTO_SUFFIXES, photo_path, photos_by_subject, store_photo
from ...core.field.signs import conditions, roads_beside
from ...core.field.verification import latest_verifications, plan_site_records
from ...core.language import tr
from ...core.layers.field_work.geotags import taken_at
from ...core.layers.field_work.gps_receiver import GpsReceiver
from ...core.model.features import Kind, Site
from ...core.model.revisions import OutOfDate
from ...core.records.book import Record
from ...core.records.field_work import Photo, RoadSign, Verification
from ...core.review.history import timestamp
from ..common.current_workspace import CurrentWorkspace
from ..common.file_dialogs import open_file
from ..common.office import Office
from ..common.widgets import FormDialog, button, combo_box, lay_out, small_label

_THUMBNAIL = QSize(96, 72)
_KEY = Qt.ItemDataRole.UserRole


class PhotoList(QWidget):
    """A subject's photographs, with those that are being added. A double click opens one."""

    def __init__(self, current: CurrentWorkspace) -> None:
        super().__init__()
        self._current, self.list = current, QListWidget()
        self.saved: list[Photo] = []
        self.list.setViewMode(QListWidget.ViewMode.IconMode)
        self.list.setMovement(QListWidget.Movement.Static)
        self.list.setIconSize(_THUMBNAIL)
        self.list.setFixedHeight(_THUMBNAIL.height() + 40)
        self.list.itemDoubleClicked.connect(lambda item: open_file(item.toolTip()))
        buttons = QVBoxLayout()
        buttons.addWidget(button(tr("Add…"), self._browse))
        buttons.addWidget(button(tr("Remove"), lambda: self.list.takeItem(self.list.currentRow())))
        buttons.addStretch()
        layout = lay_out(QHBoxLayout(self), self.list, buttons, stretched=self.list)
        layout.setContentsMargins(0, 0, 0, 0)

    def show_subject(self, subject: str) -> None:
        """Show this subject's saved photographs in place of the last one's. Added ones stay."""
        for item in self._items():
            if item.data(_KEY):
                self.list.takeItem(self.list.row(item))
        self.saved = photos_by_subject(self._current.district).get(subject, []) if subject else []
        for photo in self.saved:
            path = photo_path(self._current.workspace.photo_base_file, photo)
            self._show(path, photo.taken[:10], photo.key)

    def add(self, files: list[str]) -> None:
        for file in files:
            self._show(Path(file), tr("Just added"), "")

    def new(self, subject: str, description: str) -> list[Photo]:
        """Copy the added files beside the book, and return their records."""
        workspace = self._current.workspace
        files = [Path(item.toolTip()) for item in self._items() if not item.data(_KEY)]
        return [
            store_photo(workspace.photo_base_file, file, subject, description, taken_at(file))
            for file in files
        ]

    def removed(self) -> tuple[Photo, ...]:
        shown = {item.data(_KEY) for item in self._items()}
        return tuple(photo for photo in self.saved if photo.key not in shown)

    def _items(self) -> list[QListWidgetItem]:
        return [not_none(self.list.item(row)) for row in range(self.list.count())]

    def _show(self, path: Path, text: str, key: str) -> None:
        reader = QImageReader(str(path))
        reader.setAutoTransform(True)
        reader.setScaledSize(reader.size().scaled(_THUMBNAIL, Qt.AspectRatioMode.KeepAspectRatio))
        text = text if path.exists() else tr("File missing")
        item = QListWidgetItem(QIcon(QPixmap.fromImage(reader.read())), text, self.list)
        item.setToolTip(str(path))
        item.setData(_KEY, key)

    def _browse(self) -> None:
        patterns = " ".join(f"*{s} *{s.upper()}" for s in PHOTO_SUFFIXES)
        dialog = QFileDialog(self, tr("Photographs"), "", f"{tr('Photographs')} ({patterns})")
        dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.filesSelected.connect(self.add)
        dialog.open()


class VerifyDialog(FormDialog):
    def __init__(self, office: Office, sites: list[Site], receiver: GpsReceiver) -> None:
        office.workspace.require_fields({Kind.SITES: ["uid"]})
        super().__init__(office, tr("Verify an address"), tr("OK"))
        self.sites, self._fix = sites, receiver.fix_if_good()
        self.address = combo_box((site.address or tr("Site"), n) for n, site in enumerate(sites))
        self.is_verified = QCheckBox(tr("Verified on site"), checked=True)
        self.posted, self.note, self.last = QLineEdit(), QLineEdit(), small_label()
        self.posted.setPlaceholderText(tr("None is posted"))
        self.photos = PhotoList(office)
        self.form.addRow(tr("Address"), self.address)
        self.form.addRow("", self.last)
        self.form.addRow("", self.is_verified)
        self.form.addRow(tr("Number posted"), self.posted)
        self.form.addRow(tr("Note"), self.note)
        self.form.addRow(tr("Photographs"), self.photos)
        self.is_verified.toggled.connect(self.posted.setEnabled)
        self.address.currentIndexChanged.connect(self._show_site)
        self._show_site()
        self.posted.setFocus()

    def submit(self) -> None:
        district, chosen = self.office.district, self.sites[self.address.currentData()]
        # Saving gives a new site another fid.
        near = district.index(Kind.SITES).near(shapely.Point(chosen.x, chosen.y), 0.01)
        matches = (s for s in map(district.sites.__getitem__, near) if s.address == chosen.address)
        if not (site := min(matches, key=lambda s: s.fid != chosen.fid, default=None)):
            raise OutOfDate
        fix, note = self._fix or Fix(0, 0), self.note.text().strip()
        visit = Verification(
            posted_number=self.posted.text().strip(),
            who=self.office.workspace.who,
            when=timestamp(),
            accuracy=fix.accuracy,
            fix_time=fix.time,
            note=note,
        )

        def records_for(uid: str) -> list[Record]:
            visits = [replace(visit, site=uid)] if self.is_verified.isChecked() else []
            return [*visits, *self.photos.new(uid, note)]

        title = tr("Verify {address}").format(address=site.address)
        plan = replace(
            plan_site_records(district, site, title, records_for), drop=self.photos.removed()
        )
        if plan.put or plan.drop:
            self.office.workspace.apply(plan)

    def _show_site(self) -> None:
        site = self.sites[self.address.currentData()]
        visit = latest_verifications(self.office.district).get(site.uid)
        self.posted.setText(visit.posted_number if visit else site.civic_number)
        self.posted.selectAll()
        last = tr("Last verified on {day} by {who}.")
        self.last.setText(
            last.format(day=visit.when[:10], who=visit.who) if visit else tr("Not verified yet.")
        )
        self.photos.show_subject(site.uid)


class SignDialog(FormDialog):
    """For a new sign at `xy`, or for `sign`."""

    def __init__(
        self,
        office: Office,
        xy: tuple[float, float],
        fix: Fix | None = None,
        sign: RoadSign | None = None,
    ) -> None:
        super().__init__(office, tr("Road sign"), tr("OK"))
        names = roads_beside(office.district, xy)
        lon, lat = office.district.plane.lonlat(*xy)
        self.sign = sign or RoadSign(lon=lon, lat=lat, accuracy=fix.accuracy if fix else None)
        self.legend, self.road = (combo_box((name, name) for name in names) for _ in range(2))
        for box, text in ((self.legend, self.sign.legend), (self.road, self.sign.road)):
            box.setEditable(True)
            box.setEditText(text or box.currentText())
        options = [(text, code) for code, text in conditions().items()]
        self.condition = combo_box(options, self.sign.condition)
        self.photos = PhotoList(office)
        self.photos.show_subject(self.sign.key)
        self.form.addRow(tr("It says"), self.legend)
        self.form.addRow(tr("On the road"), self.road)
        self.form.addRow(tr("Condition"), self.condition)
        self.form.addRow(tr("Photographs"), self.photos)
        if sign:
            self.add_button(tr("Delete"), self._delete)

    def submit(self) -> None:
        if not (legend := self.legend.currentText().strip()):
            raise AddressingError(tr("Say what is on the sign, or what should be."))
        sign = replace(
            self.sign,
            legend=legend,
            road=self.road.currentText().strip(),
            condition=self.condition.currentData(),
            who=self.office.workspace.who,
            when=timestamp(),
        )
        records = (sign, *self.photos.new(sign.key, legend))
        plan = Plan(tr("Record a road sign"), put=records, drop=self.photos.removed())
        self.office.workspace.apply(plan)

    def _delete(self) -> None:
        self.office.apply(Plan(tr("Delete a road sign"), drop=(self.sign, *self.photos.saved)))
        self.reject()
