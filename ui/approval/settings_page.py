"""The settings page that turns approval on or off."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QCheckBox

from ...core.district.details import MissingFields
from ...core.language import tr, translatable
from ...core.layers.project.settings import Settings
from ...core.model.features import Kind
from ..common.office import Office
from ..common.widgets import plain_label
from ..setup.page import SettingsPage


class ApprovalSettings(SettingsPage):
    title = translatable("Approval")
    needs_layers = True

    def __init__(self, office: Office, settings: Settings) -> None:
        super().__init__(office, settings)
        workspace = office.workspace
        self.review = QCheckBox(tr("Changes wait for approval"), checked=workspace.reviews)
        self.review.setEnabled(workspace.may_approve)
        self.form.addRow(self.review)
        text = tr(
            "Leave it off if you work alone: a new or changed address or road name is then in "
            "effect as soon as it is made. With it on, each is only proposed, and stays out of "
            "exports until someone approves it on the Review tab."
        )
        self.form.addRow(plain_label(text))
        if not workspace.may_approve:
            self.form.addRow(
                plain_label(tr("Your database login does not have the right to approve."))
            )
        try:
            workspace.require_fields(dict.fromkeys((Kind.ROADS, Kind.SITES), ("uid", "status")))
        except MissingFields as error:
            self.review.setEnabled(workspace.may_approve and workspace.reviews)
            self.form.addRow(plain_label(str(error)))
            self.offer_fields(error.roles)

    def edited(self, settings: Settings) -> Settings:
        return replace(settings, review=self.review.isChecked()) if self._is_changed else settings

    def save(self) -> None:
        if self._is_changed:
            self.office.workspace.setup.set_review(self.review.isChecked())

    @property
    def _is_changed(self) -> bool:
        return self.review.isChecked() != self.office.workspace.reviews
