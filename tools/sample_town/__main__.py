"""python -m sample_town FOLDER, from the tools folder."""

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtGui import QFont, QFontInfo

from .plat import add_plat
from .project import build_project

os.environ["QT_QPA_PLATFORM"] = "offscreen"
application = QgsApplication([], True)
application.initQgis()
# With no screen, the default is a font that may not be installed, and QGIS would warn of it.
application.setFont(QFont(QFontInfo(application.font()).family()))
build_project(QgsProject.instance(), Path(sys.argv[1]), has_lane=True)
add_plat(QgsProject.instance(), Path(sys.argv[1]))
QgsProject.instance().write()
QgsProject.instance().clear()
