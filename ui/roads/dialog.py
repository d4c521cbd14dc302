"""A form that is filled in while looking at the map."""

from __future__ import annotations

from typing import Any

from ..widgets import FormDialog, keep_off_the_map


class MapDialog(FormDialog):
    """It opens at the left of the window, so as not to cover the road that it is about."""

    def showEvent(self, event: Any) -> None:
        keep_off_the_map(self, self.office, event)
        super().showEvent(event)
