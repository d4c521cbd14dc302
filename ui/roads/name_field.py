"""A box for a road name, with its verdict beneath and its clashes on the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple
from weakref import WeakSet

import shapely
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QLineEdit, QWidget
from shapely.geometry.base import BaseGeometry

from ...core.checks.finding import Finding
from ...core.checks.names.verdicts import check_proposed_name, reminders
from ...core.district.district import District
from ...core.editing.segments.range_values import road_label
from ...core.errors import not_none
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.model.features import LineShape
from ...core.names.likeness import SimilarNameIndex
from ...core.network.road import Road
from ...core.standards.spelling import standard_parts
from ..cards.findings_label import COLOURS, FindingsLabel
from ..common.current_workspace import CurrentWorkspace
from ..common.map_overlay import MapOverlay
from ..common.office import Office
from ..common.widgets import column_in, show_text, small_label

_MOST_DRAWN = 12
_QUICKLY_INDEXED = 1500  # names; more are indexed in a task, the first time
_indexed: WeakSet[District] = WeakSet()


class NameContext(NamedTuple):
    """Where a name would be used: the arguments of `check_proposed_name`."""

    near: BaseGeometry | None = None
    community: str = ""
    ignoring: tuple[Road, ...] = ()


class NameField(QWidget):
    checked = pyqtSignal()

    def __init__(self, office: Office, context: Callable[[], NameContext] = NameContext) -> None:
        super().__init__()
        self.office, self._context = office, context
        self.line = QLineEdit(placeholderText=tr("A name, such as Pine Rd"), maxLength=120)
        self.spelling, self.verdict = small_label(), FindingsLabel(_links)
        self.findings: list[Finding] = []
        self.overlay: MapOverlay | None = None  # only while the field is on show
        self._job: Job | None = None
        column_in(self, self.line, self.spelling, self.verdict, stretched=self.verdict)
        self.setFocusProxy(self.line)
        self.verdict.followed.connect(self._zoom)
        self.line.textChanged.connect(self.check)
        for signal in (office.changed, office.opened, office.closed):
            signal.connect(self.check)

    @property
    def name(self) -> str:
        """The name as typed or, if that is all in lower case, as the standard spells it."""
        text = " ".join(self.line.text().split())
        if text.islower() and self.office.is_ready:
            return standard_parts(text, self.office.district.standard).text
        return text

    def objections(self) -> tuple[str, ...]:
        """Returns the first few messages of the verdict on the name, for a plan's notes."""
        findings = check_proposed_name(self.office.district, self.name, *self._context())
        return tuple(dict.fromkeys(finding.message for finding in findings))[:4]

    def check(self, *_: object) -> None:
        self.findings = []
        good = spelling = ""
        if self.overlay is not None and self.name and self.office.is_ready:
            district = self.office.district
            spelt = standard_parts(self.name, district.standard).text
            if not self._is_indexed(district):
                spelling = tr("Reading the names…")
            else:
                with self.office.messages.reporting():
                    self.findings = check_proposed_name(district, self.name, *self._context())
                    good = tr("No conflicts found.")
                if spelt != self.line.text().strip():
                    spelling = tr("The standard writes it {name}.").format(name=spelt)
        show_text(self.spelling, spelling)
        self.verdict.show_findings(self.findings, good)
        self._draw()
        self.checked.emit()

    def clashes(self) -> dict[Finding, BaseGeometry]:
        """Returns, by finding, the shapes of the first few roads that the name clashes with."""
        findings = [finding for finding in self.findings if finding.segments][:_MOST_DRAWN]
        return {finding: shapely.union_all(self._shapes_of(finding)) for finding in findings}

    def showEvent(self, event: QShowEvent) -> None:
        if self.overlay is None:
            self.overlay = MapOverlay(self.office.map)
        self.check()

    def hideEvent(self, event: QHideEvent) -> None:
        if self._job:
            self._job.abandon()
        if self.overlay is not None:
            self.overlay.remove()
        self.overlay = self._job = None

    def _shapes_of(self, finding: Finding) -> list[LineShape]:
        return self.office.district.segments.values("shape", finding.segments)

    def _zoom(self, _link: str, index: int) -> None:
        shapes = self._shapes_of(self.findings[index])
        self.office.map.zoom_to(shapely.geometrycollections(shapes))

    def _draw(self) -> None:
        if self.overlay is None:
            return
        self.overlay.clear()
        for finding, shape in reversed(self.clashes().items()):
            colour = COLOURS[finding.severity]
            segment = self.office.district.segments[finding.segments[0]]
            self.overlay.line(shape, colour, 5)
            self.overlay.label(not_none(finding.xy), road_label(segment), colour)

    def _is_indexed(self, district: District) -> bool:
        """Returns whether a name can be checked quickly. If not, starts indexing the names."""
        if district in _indexed or len(keys := district.network.name_keys()) <= _QUICKLY_INDEXED:
            return True

        def done(_: object) -> None:
            # The task has filled the caches, so indexing the names again here is quick.
            _indexed.add(district)
            self._job = None
            self.check()

        if self._job is None:
            title = tr("Reading the road names")
            self._job = Job(
                title, lambda progress: SimilarNameIndex(keys, progress), done, done
            ).start()
        return False


def _links(finding: Finding) -> dict[str, str]:
    return {"show": tr("Show")} if finding.segments else {}


def reminders_text(current: CurrentWorkspace) -> str:
    """Returns the standard's naming rules that a person must judge, as a list with a heading."""
    texts = reminders(current.district.standard) if current.is_ready else []
    return (
        "\n".join([tr("Check these yourself:"), *(f"• {text}" for text in texts)]) if texts else ""
    )
