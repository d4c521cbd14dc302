"""Icons are loaded by path, since Qt 6 has no resource compiler. resources.qrc lists them."""

from pathlib import Path

from qgis.PyQt.QtGui import QIcon


def icon(name: str) -> QIcon:
    return QIcon(str(Path(__file__).with_name(f"{name}.svg")))
