"""What QGIS calls.

It runs on Python 3.9 and imports the rest late, so that an old or missing library gets a message.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsApplication

from .core.language import tr, use_language
from .core.requirements import unmet_requirements
from .ui.translation import texts_for, user_locale

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .ui.common.window import Window
    from .ui.processing.provider import Provider


class CivicAddressingPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.window: Window | None = None
        use_language(texts_for(user_locale()))

    def initProcessing(self) -> None:
        if problem := unmet_requirements():
            QgsApplication.messageLog().logMessage(
                problem, tr("Civic Addressing"), Qgis.MessageLevel.Critical
            )
        elif self.provider is None:
            from .core.layers.tasks import keep_task_threads
            from .ui.processing.provider import Provider

            keep_task_threads()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        if problem := unmet_requirements():
            self.iface.messageBar().pushCritical(tr("Civic Addressing"), problem)
            return
        from .ui.common.window import Window
        from .ui.features import FEATURES

        self.initProcessing()
        self.window = Window(self.iface, FEATURES)
        if self.provider is not None:
            self.provider.office = self.window.office

    def unload(self) -> None:
        if self.window is not None:
            self.window.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.window = self.provider = None
        use_language({})
