"""Learns the column rules in a task as editing begins, so that the first edit need not wait."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, QTimer

from ...core.language import tr
from ...core.layers.workspace.workspace import Workspace
from ..common.office import Office


class RulePreloader(QObject):
    def __init__(self, office: Office) -> None:
        super().__init__()
        self._office = office
        self._watched: Workspace | None = None
        self._loaded: Workspace | None = None
        self._timer = QTimer(self, singleShot=True, interval=0, timeout=self._learn)
        office.opened.connect(self._watch)
        office.closed.connect(self.remove)

    def start(self) -> None:
        self._timer.start()

    def remove(self) -> None:
        self._timer.stop()
        self._watched = self._loaded = None

    def _watch(self) -> None:
        if (workspace := self._office.workspace) is not self._watched:
            self._watched = workspace
            for layer in workspace.editable_layers():
                workspace.listen(layer.editingStarted, self.start)

    def _learn(self) -> None:
        office = self._office
        if not office.is_ready or office.workspace is self._loaded:
            return
        self._loaded = office.workspace
        with office.messages.reporting():
            layers = office.workspace.column_rules.all()
            office.tasks.run(
                tr("Learning the column rules"),
                lambda district, _: [rules.rules(district) for rules in layers],
                lambda _: None,  # the workspace keeps them
            )
