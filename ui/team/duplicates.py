"""Tells the second editor who took an address, and offers the next number."""

from __future__ import annotations

from ...core.language import tr
from ...core.tracking.duplicate_addresses import AddressTaken, Duplicate, next_numbers
from ..common.office import Office
from ..common.preview import PreviewDialog


class DuplicatesDialog(PreviewDialog):
    def __init__(self, office: Office, duplicates: list[Duplicate]) -> None:
        plan = next_numbers(office.district, duplicates)
        super().__init__(office, plan)
        self._duplicates, self._district = duplicates, office.district
        self.show_notes("\n".join((str(AddressTaken(duplicates)), *plan.notes)))
        self.apply_button.setText(tr("Renumber and save"))
        self.apply_button.setEnabled(bool(plan))
        if office.workspace.may_approve:
            keep = self.add_button(tr("Save as duplicates"), self._keep)
            keep.setToolTip(
                tr("Use this for old data. The duplicates will be listed among the findings.")
            )

    def done(self, result: int) -> None:
        is_applied = bool(result) and self.apply_button.isEnabled()
        super().done(result)
        if is_applied:
            self.office.save()

    def _mark_out_of_date(self, *changes: object) -> None:
        """Makes the offer again from the numbers now free, as colleagues may save meanwhile."""
        if not self.office.is_ready or self.office.district is not self._district:
            super()._mark_out_of_date(*changes)
            return
        self.plan = next_numbers(self.office.district, self._duplicates)
        self.model.show(self.plan.comparisons)
        self.apply_button.setEnabled(bool(self.plan))

    def _keep(self) -> None:
        self.reject()
        self.office.workspace.conflicts.allowed |= {duplicate.key for duplicate in self._duplicates}
        self.office.save()
