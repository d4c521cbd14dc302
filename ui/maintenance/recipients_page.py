"""The settings page for the agencies that are told of changes."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QTreeWidgetItem

from ...core.language import tr, translatable
from ...core.layers.project.settings import Settings
from ...core.maintenance.recipients import recipients_of, remove_recipient
from ...core.records.agencies import KINDS, Recipient
from ..common.office import Office
from ..common.widgets import button, in_a_row, list_widget, plain_label
from ..setup.page import SettingsPage
from .agencies import RecipientDialog


class RecipientsPage(SettingsPage):
    """Each change is an edit of the book at once, as it is in Notify agencies."""

    title = translatable("Agencies to notify")
    needs_layers = True

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        office.workspace.record_buffer.require_file()
        self._recipients: list[Recipient] = []
        self.list = list_widget([tr("Recipient"), tr("Kind"), tr("Email")], (230, 130))
        self._edit = button(tr("Edit…"), lambda: self._ask(self._chosen))
        self._remove = button(tr("Remove"), self._remove_chosen)
        text = tr("Export > Notify agencies drafts an email to each, with what has changed.")
        self.form.addRow(plain_label(text))
        self.form.addRow(self.list)
        self.form.addRow(in_a_row(button(tr("Add…"), self._ask), self._edit, self._remove))
        self._fill()

    @property
    def _chosen(self) -> Recipient:
        return self._recipients[self.list.currentIndex().row()]

    def _ask(self, recipient: Recipient | None = None) -> None:
        dialog = RecipientDialog(self.office, recipient)
        dialog.accepted.connect(self._fill)
        dialog.open()

    def _remove_chosen(self) -> None:
        self.office.apply(remove_recipient(self._chosen))
        self._fill()

    def _fill(self) -> None:
        self._recipients = recipients_of(self.office.district)
        rows = ([r.name, tr(KINDS.get(r.kind, r.kind)), r.email] for r in self._recipients)
        self.list.clear()
        self.list.addTopLevelItems([QTreeWidgetItem(row) for row in rows])
        self.list.setCurrentItem(self.list.topLevelItem(0))
        for widget in (self._edit, self._remove):
            widget.setEnabled(bool(self._recipients))
