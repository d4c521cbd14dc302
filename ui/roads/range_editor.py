"""A segment's four range values, typed on the map at the corners where they apply."""

from __future__ import annotations

from itertools import product
from typing import cast

import numpy as np
import shapely
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, QRect, QSize, Qt
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QCheckBox, QFrame, QLineEdit, QVBoxLayout, QWidget

from ...core.editing.segments.computed_ranges import range_text
from ...core.editing.segments.lines import measured
from ...core.editing.segments.range_edit import ENDS, RangeDraft, draft_ranges, typed_range
from ...core.editing.segments.range_values import road_label
from ...core.editing.segments.segment_sites import placed_sites_on
from ...core.errors import not_none
from ...core.language import labelled, tr
from ...core.model.features import LEFT, SIDES, Segment, side_role
from ..cards.findings_label import COLOURS, FindingsLabel
from ..common.map_overlay import BLUE, GREEN, MapOverlay
from ..common.office import Office
from ..common.widgets import button, in_a_row, lay_out, plain_label, show_text, small_label

_MARGIN = 8  # pixels
_MESSAGE_BAR = 44  # pixels at the top of the map that QGIS's message bar may cover
_CARD_WIDTH = 290
_SHORTEST_ON_SCREEN = 170  # a segment that looks shorter is zoomed to, to make room for the boxes


class RangeEditor(QObject):
    """What is shown while typing is the preview. Enter applies it, and Esc discards it."""

    def __init__(self, office: Office) -> None:
        super().__init__()
        self.office, canvas = office, office.map.canvas
        self.segment: Segment | None = None
        self.draft: RangeDraft | None = None
        self.overlay = MapOverlay(office.map)
        titles = (tr("Left from"), tr("Left to"), tr("Right from"), tr("Right to"))
        self.boxes = {
            side_role(side, end): self._box(title)
            for (side, end), title in zip(product(SIDES, ENDS), titles)
        }
        width = max(map(canvas.fontMetrics().horizontalAdvance, titles)) + 16
        for box in self.boxes.values():
            box.resize(width, box.sizeHint().height())
        self.card = QFrame(canvas, frameShape=QFrame.Shape.StyledPanel, autoFillBackground=True)
        self.title, self.findings, self.offer = plain_label(), FindingsLabel(), small_label()
        self.adjust = QCheckBox(tr("Adjust the &neighbour to match"))
        self.apply_button = button(tr("Apply"), self.apply)
        self._card_layout = QVBoxLayout(self.card)
        self._lay_out()
        self.adjust.toggled.connect(self._redraft)
        canvas.extentsChanged.connect(self._place)
        office.changed.connect(self._on_changed)
        office.opened.connect(self.close)
        self.close()

    def open(self, segment: Segment) -> None:
        self.segment = None
        for role, text in typed_range(segment).items():
            self.boxes[role].setText(text)
        self.adjust.setChecked(False)
        self.title.setText(labelled(road_label(segment), range_text(segment)))
        line = not_none(segment.shape)
        is_small = line.length < _SHORTEST_ON_SCREEN * self.office.map.metres_per_pixel()
        if is_small or not self.office.map.in_view().contains(line):
            self.office.map.zoom_to(line, max(20.0, 0.6 * line.length))
        self.segment = segment
        for widget in self._widgets():
            widget.show()
        self._redraft()
        self.boxes["left_from"].setFocus()
        self.boxes["left_from"].selectAll()

    def close(self) -> None:
        if self.segment:
            self.office.map.canvas.setFocus()
        self.segment = self.draft = None
        self.overlay.clear()
        for widget in self._widgets():
            widget.hide()

    def apply(self) -> None:
        if not (self.draft and self.draft.is_readable):
            return
        plan = self.draft.plan
        if not plan or self.office.apply(plan) is not None:
            self.close()

    def remove(self) -> None:
        self.office.map.canvas.extentsChanged.disconnect(self._place)
        self.close()
        for widget in self._widgets():
            widget.deleteLater()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Keys typed here must not reach the map, which would pan, nor QGIS's shortcuts."""
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride):
            return False
        key = cast(QKeyEvent, event).key()
        stops = [widget for widget in (*self.boxes.values(), self.adjust) if not widget.isHidden()]
        is_tab = key in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab) and watched in stops
        if not (is_tab or key in (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter)):
            return False
        event.accept()
        if event.type() == QEvent.Type.ShortcutOverride:
            return True
        if key == Qt.Key.Key_Escape:
            self.close()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.apply()
        else:
            step = 1 if key == Qt.Key.Key_Tab else -1
            after = stops[(stops.index(cast(QWidget, watched)) + step) % len(stops)]
            after.setFocus(Qt.FocusReason.TabFocusReason)
        return True

    def _widgets(self) -> list[QWidget]:
        return [self.card, *self.boxes.values()]

    def _box(self, title: str) -> QLineEdit:
        box = QLineEdit(self.office.map.canvas, placeholderText=title, toolTip=title, maxLength=12)
        box.setAccessibleName(title)
        box.setAlignment(Qt.AlignmentFlag.AlignCenter)
        box.setStyleSheet(
            f"QLineEdit {{ border: 2px solid {BLUE}; border-radius: 3px; padding: 2px; }}"
            f"QLineEdit:focus {{ border: 3px solid {GREEN}; padding: 1px; }}"
        )
        box.textChanged.connect(self._redraft)
        return box

    def _lay_out(self) -> None:
        font = self.title.font()
        font.setBold(True)
        self.title.setFont(font)
        buttons = in_a_row(self.apply_button, button(tr("Cancel"), self.close))
        lay_out(self._card_layout, self.title, self.findings, self.adjust, self.offer, buttons)
        for widget in self._widgets():
            widget.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
            widget.installEventFilter(self)
        self.adjust.installEventFilter(self)
        self.card.setCursor(Qt.CursorShape.ArrowCursor)

    def _on_changed(self, *_: object) -> None:
        """Keep what was typed, unless it is this segment that changed."""
        if self.segment and self.office.district.segments.get(self.segment.fid) != self.segment:
            self.close()
        self._redraft()

    def _redraft(self, *_: object) -> None:
        if not (self.segment and self.office.is_ready):
            return
        texts = {role: box.text() for role, box in self.boxes.items()}
        self.draft = draft_ranges(
            self.office.district, self.segment.fid, texts, self.adjust.isChecked()
        )
        self.findings.show_findings(
            self.draft.findings, tr("No overlap, no gap, and no address outside the ranges.")
        )
        show_text(self.offer, self.draft.offer)
        self.adjust.setVisible(bool(self.draft.offer))
        self.apply_button.setEnabled(self.draft.is_readable)
        self._draw(self.segment, self.draft)
        self._place()

    def _draw(self, segment: Segment, draft: RangeDraft) -> None:
        district = self.office.district
        self.overlay.clear()
        self.overlay.line(not_none(segment.shape), BLUE, 3, arrows=True)
        for entry in placed_sites_on(district, [segment.fid])[:300]:
            if entry.number:
                self.overlay.ring((entry.site.x, entry.site.y), BLUE, 4)
        for finding in reversed(draft.findings):
            colour = COLOURS[finding.severity]
            for fid in set(finding.segments) - {segment.fid}:
                self.overlay.line(not_none(district.segments[fid].shape), colour, 3, dashed=True)
            for site in map(district.sites.__getitem__, finding.sites[:40]):
                self.overlay.ring((site.x, site.y), colour, 7)
                self.overlay.label((site.x, site.y), site.civic_number, colour)

    def _place(self) -> None:
        if not (self.segment and self.office.is_ready):
            return
        with self.office.messages.reporting():
            view = self.office.map.canvas.rect().adjusted(_MARGIN, _MESSAGE_BAR, -_MARGIN, -_MARGIN)
            placed: list[QRect] = []
            for (side, end), box in zip(product(SIDES, (0, 1)), self.boxes.values()):
                rect = _moved_inside(self._corner(self.segment, side, end, box.rect()), view)
                way = 1 if rect.center().y() < view.center().y() else -1
                while any(rect.intersects(other) for other in placed):
                    rect.translate(0, way * 4)
                box.move(rect.topLeft())
                placed.append(rect)
            self._place_card(view, placed)

    def _corner(self, segment: Segment, side: str, end: int, box: QRect) -> QRect:
        """Returns `box` moved beside the line, a little in from its start (0) or its end (1)."""
        line = measured(not_none(segment.shape))
        inward = min(line.length / 4, 40 * self.office.map.metres_per_pixel())
        measure = line.length - inward if end else inward
        xy = line.at(measure)
        here, ahead = self._pixel(xy), self._pixel(xy + line.heading(measure))
        along = (ahead - here) / np.hypot(*(ahead - here))
        aside = np.array([along[1], -along[0]]) * (1 if side == LEFT else -1)
        offset = 10 + np.abs(aside) @ (box.width() / 2, box.height() / 2)
        x, y = (here + aside * offset).clip(-1e6, 1e6).tolist()
        box.moveCenter(QPoint(round(x), round(y)))
        return box

    def _pixel(self, xy: np.ndarray) -> np.ndarray:
        transform = self.office.map.canvas.getCoordinateTransform()
        point = transform.transform(self.office.map.projector.point(xy))
        return np.array([point.x(), point.y()])

    def _place_card(self, view: QRect, boxes: list[QRect]) -> None:
        """Put the card in the corner of the map where it covers the boxes least."""
        self._card_layout.activate()
        size = QSize(_CARD_WIDTH, self._card_layout.totalHeightForWidth(_CARD_WIDTH))
        far_points = (QPoint(x, y) for y, x in product((0, 10**5), repeat=2))
        corners = [_moved_inside(QRect(point, size), view) for point in far_points]
        taken = shapely.convex_hull(shapely.union_all([_outline(box) for box in boxes]))
        self.card.setGeometry(
            min(corners, key=lambda rect: _outline(rect).intersection(taken.buffer(30)).area)
        )


def _moved_inside(rect: QRect, view: QRect) -> QRect:
    x = max(view.left(), min(rect.left(), view.right() - rect.width()))
    y = max(view.top(), min(rect.top(), view.bottom() - rect.height()))
    return QRect(x, y, rect.width(), rect.height())


def _outline(rect: QRect) -> shapely.Polygon:
    return shapely.box(rect.left(), rect.top(), rect.right(), rect.bottom())
