"""Tells the second editor who took an address, and offers the next number."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialogButtonBox

from ...core.editing.yielding import Duplicate, next_numbers
from ...core.language import tr
from ...core.layers.postgis.shared_saver import Taken
from ..office import Office
from ..preview import PreviewDialog
from ..widgets import button


class DuplicatesDialog(PreviewDialog):
    def __init__(self, office: Office, duplicates: list[Duplicate]) -> None:
        plan = next_numbers(office.district, duplicates)
        super().__init__(office, plan)
        self._uids = {duplicate.uid for duplicate in duplicates}
        self.notes.setText("\n".join((str(Taken(duplicates)), *plan.notes)))
        self.notes.show()
        self.apply_button.setText(tr("Renumber and save"))
        self.apply_button.setEnabled(bool(plan))
        if office.workspace.may_approve:
            keep = button(tr("Save as duplicates"), self._keep)
            keep.setToolTip(tr("For old data. They will be listed among the findings."))
            buttons = self.findChild(QDialogButtonBox)
            buttons.addButton(keep, QDialogButtonBox.ButtonRole.ActionRole)

    def done(self, result: int) -> None:
        is_applied = bool(result) and self.apply_button.isEnabled()
        super().done(result)
        if is_applied:
            self.office.save()

    def _go_stale(self, *changes: object) -> None:
        """A colleague's save does not spoil the offer: the database checks it again."""
        if not self.office.is_ready or not self.office.workspace.saver.is_catching_up:
            super()._go_stale(*changes)

    def _keep(self) -> None:
        self.reject()
        self.office.workspace.saver.old_data |= self._uids
        self.office.save()
