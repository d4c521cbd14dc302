"""What a crew carries: a camera, and a GPS receiver that speaks NMEA."""

from qgis.core import QgsExifTools, QgsPointXY
from qgis.PyQt.QtGui import QColor, QImage


def photograph(path, lon=None, lat=None, colour="red"):
    path.parent.mkdir(exist_ok=True)
    image = QImage(16, 16, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    assert image.save(str(path), "JPEG")
    if lon is not None:
        assert QgsExifTools.geoTagImage(str(path), QgsPointXY(lon, lat))
    return path
