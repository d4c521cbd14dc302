"""Listens to whichever GPS QGIS is connected to."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from contextlib import suppress
from typing import cast

from qgis.core import Qgis, QgsApplication, QgsGpsConnection, QgsGpsInformation
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDateTime, QObject, Qt, QTime, QTimer, pyqtSignal

from ...errors import AddressingError
from ...field.gps import METRES_PER_DOP, Fix, Tracker
from ...language import tr

_QUALITY = Qgis.GpsQualityIndicator


class GpsReceiver(QObject):
    updated = pyqtSignal()  # a new fix, or time has passed without one

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.tracker = Tracker()
        self.clock: Callable[[], float] = time.monotonic
        self._connection: QgsGpsConnection | None = None
        self._dilution = 0.0
        # The registry has no signal for a new connection, and silence sends none either.
        self._timer = QTimer(self, interval=500, timeout=self._poll)

    def start(self) -> None:
        self._timer.start()
        self._poll()

    def stop(self) -> None:
        self._timer.stop()
        self._use(None)

    def good_fix(self, unit: str = "m") -> Fix:
        if self._connection is None or sip.isdeleted(self._connection):
            raise AddressingError(
                tr("No GPS is connected. Connect one with View > Toolbars > GPS Toolbar.")
            )
        return self.tracker.good_fix(self.clock(), unit)

    def fix_if_good(self) -> Fix | None:
        with suppress(AddressingError):
            return self.good_fix()
        return None

    def _poll(self) -> None:
        connections = QgsApplication.gpsConnectionRegistry().connectionList()
        if not any(connection is self._connection for connection in connections):
            self._use(connections[0] if connections else None)
        self.updated.emit()

    def _use(self, connection: QgsGpsConnection | None) -> None:
        if connection is self._connection:
            return
        if self._connection is not None:
            with suppress(TypeError, RuntimeError):
                self._connection.stateChanged.disconnect(self._take)
                self._connection.nmeaSentenceReceived.disconnect(self._read_dilution)
        limit = self.tracker.worst_accuracy
        self.tracker = Tracker()
        self.tracker.worst_accuracy = limit
        self._connection, self._dilution = connection, 0.0
        if connection is not None:
            connection.stateChanged.connect(self._take)
            connection.nmeaSentenceReceived.connect(self._read_dilution)

    def _read_dilution(self, sentence: str) -> None:
        """Read the dilution of precision from GGA. QGIS needs GSA, which some receivers omit."""
        if sentence[3:6] == "GGA":
            with suppress(ValueError, IndexError):
                self._dilution = float(sentence.split(",")[8])

    def _take(self, information: QgsGpsInformation) -> None:
        old = self.tracker.fix
        self.tracker.take(fix := _fix_of(information, self._dilution), self.clock())
        if fix != old:
            self.updated.emit()


def _fix_of(information: QgsGpsInformation, dilution: float) -> Fix:
    lon, lat = information.longitude, information.latitude
    if not (information.isValid() and abs(lon) <= 180 and abs(lat) < 90 and (lon or lat)):
        return Fix(0, 0, fault=tr("The GPS has no fix."))
    fault = ""
    if information.qualityIndicator in (_QUALITY.Estimated, _QUALITY.Manual, _QUALITY.Simulation):
        fault = tr("The GPS is estimating its position, and not measuring it.")
    elif information.bestFixStatus()[0] == Qgis.GpsFixStatus.Fix2D:
        fault = tr("The fix is poor: there are too few satellites for a 3D fix.")
    accuracies = (information.hacc, METRES_PER_DOP * dilution, METRES_PER_DOP * information.hdop)
    return Fix(
        lon,
        lat,
        next((round(metres, 2) for metres in accuracies if 0 < metres < math.inf), None),
        _time_of(information),
        information.direction if 0 <= information.direction <= 360 else None,
        information.speed / 3.6 if information.speed > 0 else 0.0,
        fault,
    )


def _time_of(information: QgsGpsInformation) -> str:
    moment = QDateTime(information.utcDateTime)
    time_of_day = cast(QTime, information.utcTime)
    if not moment.isValid() and time_of_day.isValid():  # GGA alone has no date
        moment = QDateTime.currentDateTimeUtc()
        moment.setTime(time_of_day)
    return moment.toUTC().toString(Qt.DateFormat.ISODateWithMs)
