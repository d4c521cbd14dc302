"""Learns the office's habits in a task, so that no preview or click has to wait for them."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.district.district import District
from ...core.errors import AddressingError, Cancelled
from ...core.language import tr
from ...core.layers.project.parcel_outlines import ParcelOutlines
from ...core.layers.project.parcel_source import parcel_layer, parcel_source
from ...core.layers.reading.complete_reads import WEB_SERVICES
from ...core.layers.tasks import Job
from ...core.numbering.habits.learning import known_habits, starting_habits
from ...core.numbering.habits.weights import Habits
from ...core.numbering.proposals import habits_of
from ..common.office import Office

_IDLE = 1000  # milliseconds after the layers are read or edited


class HabitLearner(QObject):
    learned = pyqtSignal()

    def __init__(self, office: Office, tool: QgsMapTool) -> None:
        super().__init__(tool)
        self._office, self._tool = office, tool
        self._job: Job | None = None
        self._parcels: QgsVectorLayer | None = None
        self._timer = QTimer(self, singleShot=True, interval=_IDLE, timeout=self.start)
        self._connections = [
            office.opened.connect(self._on_opened),
            office.changed.connect(self._on_changed),
            office.reading.connect(self.stop),
            office.closed.connect(self.stop),
            office.project.layersAdded.connect(self._look_for_parcels),
            office.project.layersRemoved.connect(self._look_for_parcels),
            office.settings_changed.connect(self._look_for_parcels),
        ]

    def remove(self) -> None:
        self.stop()
        while self._connections:
            QObject.disconnect(self._connections.pop())

    def provisional(self) -> Habits | None:
        """Returns habits to preview with while the office's own are being learned, or else None."""
        district = self._office.district
        starting = starting_habits(district)
        if known_habits(district) or not (starting.are_learned or self._parcels is not None):
            return None  # with few addresses and no parcels, learning takes no time
        self.start()
        return starting

    def start(self) -> None:
        if not self._office.is_ready or (self._job and self._job.is_wanted):
            return
        district = self._office.district
        if district.standard.names_only or known_habits(district):
            return
        copy, parcels = district.copy(), district.parcels

        def done(_: Habits) -> None:
            if self._office.is_ready and self._office.district is district:
                district.keep_statistics_of(copy)
                self.learned.emit()

        def failed(error: AddressingError | Cancelled) -> None:
            if isinstance(error, AddressingError) and district.parcels is parcels:
                self._without_parcels(district, error)

        title = tr("Learning from the existing addresses")
        self._job = Job(title, lambda progress: habits_of(copy, progress), done, failed).start()

    def stop(self) -> None:
        self._timer.stop()
        if self._job:
            self._job.abandon()

    def _on_changed(self) -> None:
        if self._tool.isActive():  # otherwise the tool starts the learning when it is next used
            self._timer.start()

    def _on_opened(self) -> None:
        self._use_parcels(self._parcel_layer())

    def _look_for_parcels(self) -> None:
        if self._office.is_ready and (layer := self._parcel_layer()) is not self._parcels:
            self._use_parcels(layer)

    def _on_parcels_saved(self) -> None:
        if self._office.is_ready and self.sender() is self._parcels:
            self._use_parcels(self._parcels)

    def _parcel_layer(self) -> QgsVectorLayer | None:
        """Returns the parcel layer, unless it is a web service, which may hold a whole state's."""
        layer = parcel_layer(self._office.project, self._office.workspace.settings)
        if layer is None or not layer.isValid() or layer.providerType() in WEB_SERVICES:
            return None
        return layer

    def _use_parcels(self, layer: QgsVectorLayer | None) -> None:
        self.stop()
        office, district = self._office, self._office.district
        if layer is not None and layer is not self._parcels:
            layer.afterCommitChanges.connect(self._on_parcels_saved)
        self._parcels = layer
        if layer is None:
            district.parcels = lambda: None
        else:
            source = parcel_source(office.project, office.workspace.settings)
            district.parcels = ParcelOutlines(source, district.plane)
        self._timer.start()

    def _without_parcels(self, district: District, error: AddressingError) -> None:
        district.parcels = lambda: None
        text = tr("The parcels are not used in choosing the road. {problem}")
        self._office.messages.warn(text.format(problem=error))
