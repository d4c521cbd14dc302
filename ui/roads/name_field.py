"""A box for a road name, with its verdict beneath and its clashes on the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple
from weakref import WeakSet

import shapely
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...core.checks.finding import Finding
from ...core.checks.names.verdicts import reminders, verdict
from ...core.district.district import District
from ...core.editing.segments.range_values import road_label
from ...core.language import tr
from ...core.layers.tasks import Job
from ...core.names.likeness import NameIndex
from ...core.network.road import Road
from ...core.standards.spelling import standard_parts
from ..assign.drawing import COLOURS
from ..common.current_workspace import CurrentWorkspace
from ..common.map_overlay import Sketch
from ..common.office import Office
from ..common.widgets import column_in, small_label
from .findings import FindingsLabel

_MOST_DRAWN = 12
_QUICKLY_INDEXED = 1500  # names; more are filed in a task, the first time
_indexed: WeakSet[District] = WeakSet()


class Setting(NamedTuple):
    """Where a name would be used: the arguments of `verdict`."""

    near: Any = None
    community: str = ""
    ignoring: tuple[Road, ...] = ()


class NameField(QWidget):
    judged = pyqtSignal()

    def __init__(self, office: Office, setting: Callable[[], Setting] = Setting) -> None:
        super().__init__()
        self.office, self._setting = office, setting
        self.line = QLineEdit(placeholderText=tr("A name, such as Pine Rd"), maxLength=120)
        self.spelling, self.verdict = small_label(), FindingsLabel(has_links=True)
        self.findings: list[Finding] = []
        self.sketch: Sketch | None = None  # only while the field is on show
        self._job: Job | None = None
        layout = column_in(self, self.line, self.spelling)
        layout.addWidget(self.verdict, 1)
        self.setFocusProxy(self.line)
        self.verdict.linkActivated.connect(self._zoom)
        self.line.textChanged.connect(self.judge)
        for signal in (office.changed, office.opened, office.closed):
            signal.connect(self.judge)

    @property
    def name(self) -> str:
        """As typed, but one typed all in lower case is spelt the standard's way."""
        text = " ".join(self.line.text().split())
        if text.islower() and self.office.is_ready:
            return standard_parts(text, self.office.district.standard).text
        return text

    def objections(self) -> tuple[str, ...]:
        """The verdict on the name as it is now, for a plan's notes."""
        found = verdict(self.office.district, self.name, *self._setting())
        return tuple(dict.fromkeys(finding.message for finding in found))[:4]

    def judge(self, *_: Any) -> None:
        self.findings, good, spelling = [], "", ""
        if self.sketch is not None and self.name and self.office.is_ready:
            district = self.office.district
            spelt = standard_parts(self.name, district.standard).text
            if not self._is_indexed(district):
                spelling = tr("Reading the names…")
            else:
                with self.office.messages.reporting():
                    self.findings = verdict(district, self.name, *self._setting())
                    good = tr("No conflicts found.")
                if spelt != self.line.text().strip():
                    spelling = tr("The standard writes it {name}.").format(name=spelt)
        self.spelling.setText(spelling)
        self.spelling.setVisible(bool(spelling))
        self.verdict.show_findings(self.findings, good)
        self._draw()
        self.judged.emit()

    def clashing(self) -> list[Any]:
        """The shape of each road that the name clashes with."""
        return [shape for _, shape in self._clashes()]

    def showEvent(self, event: Any) -> None:
        if self.sketch is None:
            self.sketch = Sketch(self.office.map)
        self.judge()

    def hideEvent(self, event: Any) -> None:
        self.remove()

    def remove(self) -> None:
        if self._job:
            self._job.abandon()
        if self.sketch is not None:
            self.sketch.remove()
        self.sketch = self._job = None

    def _clashes(self) -> list[tuple[Finding, Any]]:
        clashes = [finding for finding in self.findings if finding.segments][:_MOST_DRAWN]
        return [
            (f, shapely.union_all(self.office.district.segments.values("shape", f.segments)))
            for f in clashes
        ]

    def _zoom(self, index: str) -> None:
        shapes = self.office.district.segments.values("shape", self.findings[int(index)].segments)
        self.office.map.zoom_to(shapely.geometrycollections(shapes))

    def _draw(self) -> None:
        if self.sketch is None:
            return
        self.sketch.clear()
        for finding, shape in reversed(self._clashes()):
            colour, segment = COLOURS[finding.severity], finding.segments[0]
            self.sketch.line(shape, colour, 5)
            self.sketch.label(
                finding.xy, road_label(self.office.district.segments[segment]), colour
            )

    def _is_indexed(self, district: District) -> bool:
        if district in _indexed or len(keys := district.network.name_keys()) <= _QUICKLY_INDEXED:
            return True

        def done(_: Any) -> None:
            # The task has filled the caches, so filing the names again here is quick.
            _indexed.add(district)
            self._job = None
            self.judge()

        if self._job is None:
            title = tr("Reading the road names")
            self._job = Job(title, lambda progress: NameIndex(keys, progress), done, done).start()
        return False


def reminders_text(current: CurrentWorkspace) -> str:
    """The standard's rules that no program can judge."""
    texts = reminders(current.district.standard) if current.is_ready else []
    return "\n".join([tr("For you to judge:"), *(f"• {text}" for text in texts)]) if texts else ""
