"""Reports to QGIS's message log, under the plugin's name."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import Qgis, QgsMessageLog

from ..errors import AddressingError, Cancelled
from ..language import tr


@contextmanager
def logging_errors() -> Iterator[None]:
    """Log an unexpected error with its traceback, and raise it again.

    An AddressingError and Cancelled are expected, and are not logged. Any thread may use this.
    """
    try:
        yield
    except (AddressingError, Cancelled):
        raise
    except Exception:
        QgsMessageLog.logMessage(
            traceback.format_exc(), tr("Civic Addressing"), Qgis.MessageLevel.Critical
        )
        raise
