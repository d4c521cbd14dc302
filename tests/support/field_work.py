"""A small town in real layers, geotagged photographs and a simulated GPS receiver."""

import math
from datetime import datetime, timedelta
from functools import reduce
from operator import xor

import numpy as np
from qgis.core import QgsApplication, QgsExifTools, QgsNmeaConnection, QgsPointXY
from qgis.PyQt.QtCore import QIODevice
from qgis.PyQt.QtGui import QColor, QImage
from shapely import LineString, Point

from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES

from support.districts import HIGHWAY, PLANE
from support.layers import layer_file, open_layers

ROADS = [
    (HIGHWAY.shape, "Valley Hwy"),
    (LineString([(1500, 0), (0, 0)]), "Pine Rd"),  # drawn against its numbers
    (LineString([(600, 0), (600, 500)]), "Oak Ln"),
]


def open_town(gui, folder, houses=(), standard="nova-scotia"):
    """Plain layers with no ids, in two CRSs. A house is (number, x, y), on Pine Rd."""
    rows = [(Point(x, y), number, "Pine Rd" if number else None) for number, x, y in houses]
    fields = {"house_num": int, "road_name": str}
    return open_layers(
        gui,
        layer_file(folder / "roads.gpkg", "LineString", {"road_name": str}, ROADS),
        layer_file(folder / "points.gpkg", "Point", fields, rows, "EPSG:4326"),
        standard=standard,
        new_fields=USUAL_ROLES,
    )


def addresses(gui):
    """Each address, with its place to the metre."""
    return {site.address: (round(site.x), round(site.y)) for site in gui.office.district.sites}


def photograph(path, lon=None, lat=None, colour="red"):
    """Writes a small JPEG, geotagged if `lon` is given, and returns its path."""
    path.parent.mkdir(exist_ok=True)
    image = QImage(16, 16, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    assert image.save(str(path), "JPEG")
    if lon is not None:
        assert QgsExifTools.geoTagImage(str(path), QgsPointXY(lon, lat))
    return path


class Serial(QIODevice):
    """An in-memory serial port for QGIS's NMEA connection to read."""

    def __init__(self):
        super().__init__()
        self.waiting = b""

    def readData(self, size):
        data, self.waiting = self.waiting[:size], self.waiting[size:]
        return data

    def writeData(self, data):
        return len(data)

    def bytesAvailable(self):
        return len(self.waiting) + super().bytesAvailable()

    def isSequential(self):
        return True


class Truck:
    """A vehicle that sends one GPS fix a second through QGIS's own NMEA connection."""

    def __init__(self, receiver):
        self.port, self.seconds, self.xy = Serial(), 0.0, None
        self.connection = QgsNmeaConnection(self.port)
        assert self.connection.connect()
        QgsApplication.gpsConnectionRegistry().registerConnection(self.connection)
        receiver.clock = lambda: self.seconds
        receiver.start()

    def unplug(self):
        QgsApplication.gpsConnectionRegistry().unregisterConnection(self.connection)

    def say(self, sentence):
        """Sends one NMEA sentence, adding its checksum."""
        checksum = reduce(xor, sentence.encode())
        self.port.waiting += f"${sentence}*{checksum:02X}\r\n".encode()
        self.port.readyRead.emit()

    def fix(self, xy, course=None, speed=0.0, hdop=0.9, quality=1, with_rmc=True):
        """Sends the next second's fix at `xy`. `speed` is in metres a second."""
        self.seconds, self.xy = self.seconds + 1, xy
        clock = f"{datetime(2026, 5, 25, 14) + timedelta(seconds=self.seconds):%H%M%S}.00"
        lon, lat = PLANE.lonlat(*xy)
        place = f"{int(lat):02}{lat % 1 * 60:08.5f},N,{int(-lon):03}{-lon % 1 * 60:08.5f},W"
        if with_rmc:
            heading = "" if course is None else f"{course:.1f}"
            self.say(f"GPRMC,{clock},A,{place},{speed * 1.94384:.1f},{heading},250526,,,A")
        self.say(f"GPGGA,{clock},{place},{quality},09,{hdop},100.0,M,-26.0,M,,")

    def drive(self, *places, speed=12.0, **fix):
        """Sends fixes along straight lines through these places."""
        for place in places:
            start, self.xy = np.array(self.xy or place, float), place
            east, north = place - start
            steps = math.ceil(math.hypot(east, north) / speed)
            for xy in np.linspace(start, place, steps + 1)[1:].tolist():
                self.fix(xy, math.degrees(math.atan2(east, north)) % 360, speed, **fix)
