"""The project's parcels and their owners, read when they are first needed."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from threading import Lock

from qgis.PyQt.QtCore import QMetaObject, pyqtBoundSignal

from ...core.district.district import District
from ...core.documents.parcels import Parcels
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.project.parcel_source import (
    REFERENCE,
    ParcelSource,
    parcel_layer,
    parcel_source,
)
from ...core.maintenance.parcel_ids import ParcelIndex
from ...core.model.features import Site
from ...core.progress import Progress, no_progress
from ...core.road_naming.owners import owner_identity
from .current_workspace import CurrentWorkspace
from .messages import Messages
from .tasks import Tasks


class ParcelCache:
    """The project's parcels, read once and again only when their layer or list changes."""

    def __init__(self, current: CurrentWorkspace, messages: Messages, tasks: Tasks) -> None:
        self._current, self._messages, self._tasks = current, messages, tasks
        self._stamp: object = None
        self._reader: ParcelReader | None = None
        self._connections: list[tuple[pyqtBoundSignal, QMetaObject.Connection]] = []
        current.closed.connect(self.forget)
        for signal in (current.opened, current.settings_changed):
            signal.connect(self._give_owners)

    def reader(self) -> ParcelReader:
        """Call it on the main thread. What it returns may be called on any thread."""
        current = self._current
        plane, settings = current.district.plane, current.workspace.settings
        layer, chosen = parcel_layer(current.project, settings), settings.references.get(REFERENCE)
        path = (chosen or {}).get("list", "")
        written = os.path.getmtime(path) if os.path.isfile(path) else None
        stamp = (plane, None if layer is None else layer.id(), chosen, written)
        if self._reader is None or stamp != self._stamp:
            self.forget()
            source = parcel_source(current.project, settings)
            self._stamp = stamp
            self._reader = ParcelReader(source, current.district, self._messages)
            if layer is not None:
                signals = [layer.dataChanged, layer.layerModified, layer.afterRollBack]
                signals += [layer.subsetStringChanged, layer.crsChanged]
                self._connections = [(signal, signal.connect(self._expire)) for signal in signals]
        return self._reader

    def when_read(self, use: Callable[[Parcels], object]) -> None:
        read = self.reader()
        if read.index:
            use(read.index.parcels)
        else:
            title = tr("Reading the parcels")
            self._tasks.run(title, lambda _, progress: read(progress).parcels, use)

    def forget(self) -> None:
        for signal, connection in self._connections:
            with suppress(TypeError, RuntimeError):
                signal.disconnect(connection)
        self._stamp, self._reader, self._connections = None, None, []

    def _give_owners(self) -> None:
        """Let the checks tell owners apart, under a standard that counts them."""
        current = self._current
        if not current.is_ready or current.district.standard.sites.name_drive_counts != "owners":
            return

        def owner_of(site: Site) -> str:
            try:
                return owner_identity(read().parcels, site)
            except AddressingError:  # an unusable parcel layer must not stop every check
                return site.parcel

        with self._messages.reporting():
            read = self.reader()
            current.district.owner_of = owner_of

    def _expire(self, *_: object) -> None:
        self._stamp = None


class ParcelReader:
    """Reads the parcels at its first call, and returns the same index from then on."""

    def __init__(self, source: ParcelSource, district: District, messages: Messages) -> None:
        self._inputs = source, district.copy()
        self._messages, self._lock = messages, Lock()
        self.index: ParcelIndex | None = None

    def __call__(self, progress: Progress = no_progress) -> ParcelIndex:
        with self._lock:
            if self.index is None:
                source, district = self._inputs
                self.index = ParcelIndex(source.read(district, progress))
                for notice in self.index.parcels.notices:
                    self._messages.noticed.emit(notice)
                del self._inputs  # it holds the layer's file open
            return self.index
