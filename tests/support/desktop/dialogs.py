"""In the real QGIS: a dialog that is answered after a long pause, then one that never is."""

import time

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QMessageBox

time.sleep(10.5)  # any timer is now overdue, and fires as soon as the dialog opens
answered = QMessageBox(windowTitle="Answered")
QTimer.singleShot(500, answered.accept)
answered.exec()
QMessageBox(windowTitle="Ignored").exec()
