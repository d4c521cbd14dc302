"""Runs inside the QGIS desktop, and runs a script there.

The script is plain top-to-bottom code, and finds `iface` and `gui` (see gui_driver.py) among its
globals. QGIS is killed when it ends or, if it sets QUIT_PROPERLY, is quit from its own menu.
"""

import faulthandler
import itertools
import json
import os
import runpy
import sys
import traceback

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import iface, plugins


def _drive() -> None:
    order = json.loads(os.environ["CIVIC_SCRIPT"])
    sys.path.insert(0, order["tools"])
    sys.argv, errors = order["argv"], []
    log = open(order["log"], "a", buffering=1)  # noqa: SIM115  (errors can come as QGIS quits)
    sys.stdout = log
    faulthandler.enable(log)

    def note(*error: object) -> None:
        errors.append(error)
        traceback.print_exception(*error, file=log)

    def refuse_to_hang() -> None:
        """A dialog is waiting only if it is still open at the next look.

        One look proves nothing: after a long step this timer is overdue, and fires in the next
        event loop, which may be that of a dialog that the script is about to answer.
        """
        modal, look = QApplication.activeModalWidget(), next(looks)
        if modal is None or hasattr(modal, "office"):
            return
        if modal.property("last_look") == look - 1:
            print(f"QGIS is waiting on a modal dialog: {modal.windowTitle()}")
            traceback.print_stack(file=log)
            os._exit(1)
        modal.setProperty("last_look", look)

    looks = itertools.count()
    watchdog = QTimer(interval=5_000, timeout=refuse_to_hang)
    watchdog.start()
    sys.excepthook = note
    try:
        from gui_driver import GuiDriver

        gui = GuiDriver(iface, plugins["civic_addressing"].window)
        gui.tidy_window()
        left = runpy.run_path(sys.argv[0], {"iface": iface, "gui": gui}, "__main__")
        if left.get("QUIT_PROPERLY") and not errors:
            iface.actionExit().trigger()
            return
    except BaseException:
        note(*sys.exc_info())
    os._exit(bool(errors))  # quitting properly would ask about unsaved work


QTimer.singleShot(0, _drive)
