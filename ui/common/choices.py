"""The user's choices that are kept in the project."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.layers.project.settings import write_settings
from .current_workspace import CurrentWorkspace


class Choices:
    def __init__(self, current: CurrentWorkspace) -> None:
        self._current = current

    def get(self, key: str) -> dict[str, Any]:
        """A dialog's last answers, which are empty at first."""
        return self._current.workspace.settings.choices.get(key, {})

    def remember(self, key: str, answers: dict[str, Any]) -> None:
        self.change_settings(choices={**self._current.workspace.settings.choices, key: answers})

    def change_settings(self, **changes: Any) -> None:
        """Change and store settings. Only for those that need no new reading of the layers."""
        workspace = self._current.workspace
        workspace.settings = replace(workspace.settings, **changes)
        write_settings(workspace.project, workspace.settings)
        self._current.settings_changed.emit()
