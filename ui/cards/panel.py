"""The Card tab, which shows one address or one road and keeps up with its edits."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QWidget

from ...core.language import tr
from ...core.model.features import Segment, Site
from ...core.network.road import Road
from ..common.map_overlay import BLUE, MapOverlay
from ..common.widgets import column_in, plain_label, show_text
from ..common.window import Window
from .actions import ActionSource, CardAction
from .card import Card
from .subject import XY, Subject, found_again, of_segment, of_site


class Cards(QWidget):
    """Other features add sections to `address` and `road`, and actions to `action_sources`."""

    def __init__(self, window: Window) -> None:
        super().__init__()
        self._window, self.office = window, window.office
        self.address, self.road = Card(self.office), Card(self.office)
        self.action_sources: list[ActionSource] = []
        self.subject: Subject | None = None
        self._is_gone = False  # it is remembered, since Undo or Redo may bring it back
        self.title, self.hint = plain_label(), plain_label()
        self.title.setStyleSheet("font-weight: bold; font-size: 14pt")
        self.overlay = MapOverlay(self.office.map)
        layout = column_in(self, self.title, self.hint)
        layout.setContentsMargins(6, 6, 6, 4)
        for card in (self.address, self.road):
            layout.addWidget(card, 1)
        layout.addStretch()
        self.office.changed.connect(self._follow_edits)
        self.office.opened.connect(self._follow_edits)
        self.office.closed.connect(self._forget)
        self._display()

    def show_site(self, site: Site) -> None:
        """Bring up an address's card. The map does not move."""
        self.show_subject(of_site(self.office.district, site))

    def show_segment(self, segment: Segment, xy: XY | None = None) -> None:
        """Bring up the card of a segment's road. The map does not move."""
        self.show_subject(of_segment(self.office.district, segment, xy))

    def show_road(self, road: Road, xy: XY | None = None) -> None:
        """Bring up a road's card, at the segment nearest `xy` or else at its first."""
        segment = road.span_at(1, 0 if xy is None else road.line.measure_of(xy)).segment
        self.show_subject(of_segment(self.office.district, segment, xy, road.key))

    def show_subject(self, subject: Subject) -> None:
        self.subject, self._is_gone = subject, False
        if self.isVisible():
            self._display()
        self._window.show_tab(self)

    def actions_for(self, subject: Subject) -> list[CardAction]:
        found = (action for source in self.action_sources for action in source(subject))
        return sorted(found, key=lambda action: action.rank)

    def showEvent(self, event: QShowEvent) -> None:
        self._display()

    def hideEvent(self, event: QHideEvent) -> None:
        self.overlay.clear()

    def _follow_edits(self, *_: object) -> None:
        if self.subject and self.office.is_ready:
            found = found_again(self.office.district, self.subject)
            self.subject, self._is_gone = found or self.subject, found is None
        if self.isVisible():
            self._display()

    def _forget(self) -> None:
        self.subject, self._is_gone = None, False
        self._display()

    def _display(self) -> None:
        subject = self.subject if self.office.is_ready and not self._is_gone else None
        hint = tr("Right-click an address or a road on the map, or select one, to see its card.")
        if self.subject and self._is_gone:
            hint = tr("{name} is no longer in the layer.").format(name=self.subject.title)
        show_text(self.title, subject.title if subject else "")
        show_text(self.hint, "" if subject else hint)
        self.address.setVisible(bool(subject and subject.site))
        self.road.setVisible(bool(subject and subject.segment))
        self.overlay.clear()
        if subject:
            with self.office.messages.reporting():
                card = self.address if subject.site else self.road
                card.display(subject, self.actions_for(subject))
                self._mark(subject)

    def _mark(self, subject: Subject) -> None:
        if subject.site and subject.site.is_placed:
            self.overlay.ring(subject.xy, BLUE, 9)
        elif subject.segment and subject.segment.shape:
            if subject.road:
                shapes = [segment.shape for segment in subject.road.segments]
                self.overlay.line(shapely.multilinestrings(shapely.get_parts(shapes)), BLUE, 2)
            self.overlay.line(subject.segment.shape, BLUE, 4, arrows=True)
