"""How much is verified, road by road, and the road signs that have been recorded."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtCore import QModelIndex
from qgis.PyQt.QtWidgets import QDialogButtonBox, QProgressBar, QTabWidget, QVBoxLayout

from ...core.district.district import District
from ...core.field.photos import photos_by_subject
from ...core.field.signs import conditions
from ...core.field.verification import Share, shares_by_road, still_to_verify, total_of
from ...core.language import tr
from ...core.records.field_work import RoadSign
from ..common.map_overlay import AMBER, BLUE
from ..common.office import Office
from ..common.point_picker import PickTool
from ..common.text_table import TextTable
from ..common.widgets import OfficeDialog, lay_out, plain_label
from .site_dialogs import SignDialog

_MOST_SKETCHED = 1000


class ProgressDialog(OfficeDialog):
    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Verification and signs"))
        self._names: list[str] = []
        self._signs: list[RoadSign] = []
        self.resize(520, 460)
        self.share, self.bar = plain_label(), QProgressBar(maximum=1000, textVisible=False)
        self.roads = TextTable(tr("Road"), tr("Addresses"), tr("Verified"), tr("To do"))
        self.signs = TextTable(tr("It says"), tr("On the road"), tr("Condition"), tr("Photographs"))
        tabs = QTabWidget()
        tabs.addTab(self.roads, tr("Roads"))
        tabs.addTab(self.signs, tr("Road signs"))
        hint = plain_label(tr("Click a row to see it on the map. Double-click a sign to open it."))
        lay_out(QVBoxLayout(self), self.share, self.bar, tabs, hint, self.buttons)
        self.buttons.setStandardButtons(QDialogButtonBox.StandardButton.Close)
        self.add_button(tr("Record a road sign"), self._place_sign, apart=True)
        self.roads.clicked.connect(self._show_road)
        self.signs.clicked.connect(self._show_sign)
        self.signs.doubleClicked.connect(self._open_sign)
        self.follow(self._count)
        self._count()

    def _count(self, *_: object) -> None:
        title = tr("Counting verified addresses")
        self.start_task(title, lambda copy, _: shares_by_road(copy), self._show_shares)
        self._list_signs(self.office.district)

    def _show_shares(self, shares: dict[str, Share]) -> None:
        total = total_of(shares.values())
        verdict = total.verdict(self.office.workspace.standard)
        self.share.setText(f"{total.text}\n{verdict}".strip())
        self.bar.setValue(round(10 * total.percent))
        self._names = sorted(shares, key=lambda n: (shares[n].verified - shares[n].total, n))
        rows = []
        for name in self._names:
            count, verified = shares[name].total, shares[name].verified
            rows.append((name or tr("No road"), count, verified, count - verified))
        self.roads.show_rows(rows)

    def _list_signs(self, district: District) -> None:
        photos, states = photos_by_subject(district), conditions()
        self._signs = sorted(district.book.all(RoadSign), key=lambda s: (s.road, s.legend))
        rows = [
            (s.legend, s.road, states.get(s.condition, s.condition), len(photos.get(s.key, ())))
            for s in self._signs
        ]
        self.signs.show_rows(rows)

    def _show_road(self, index: QModelIndex) -> None:
        with self.office.messages.reporting():
            sites = still_to_verify(self.office.district, self._names[index.row()])
            self._mark([(site.x, site.y) for site in sites if site.is_placed], AMBER)

    def _show_sign(self, index: QModelIndex) -> None:
        with self.office.messages.reporting():
            self._mark([self._place(self._signs[index.row()])], BLUE)

    def _place_sign(self) -> None:
        office, prompt = self.office, tr("Click where the sign stands.")
        office.when_ready(
            lambda: PickTool(office, prompt, lambda xy: SignDialog(office, xy).show())
        )

    def _open_sign(self, index: QModelIndex) -> None:
        with self.office.messages.reporting():
            sign = self._signs[index.row()]
            SignDialog(self.office, self._place(sign), sign=sign).show()

    def _place(self, sign: RoadSign) -> tuple[float, float]:
        return self.office.district.plane.xy(sign.lon or 0, sign.lat or 0)

    def _mark(self, points: list[tuple[float, float]], colour: str) -> None:
        self.overlay.clear()
        for xy in points[:_MOST_SKETCHED]:
            self.overlay.ring(xy, colour)
        if points:
            self.office.map.zoom_to(shapely.multipoints(points))
