"""The dialog for a site's type, name and parcel."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QLineEdit

from ...core.editing.plan import Edit, Plan
from ...core.language import tr
from ...core.model.features import Kind, Site
from ...core.model.site_types import site_type
from ...core.review.versions import require_unchanged
from ..common.office import Office
from ..common.widgets import FormDialog, combo_box


class SiteDialog(FormDialog):
    def __init__(self, office: Office, site: Site) -> None:
        if not {"site_type", "building_name", "parcel"} <= office.district.sites.roles:
            office.workspace.require_fields({Kind.SITES: ["uid"]})  # the book holds them, by ID
        super().__init__(office, site.address or tr("Site"), tr("OK"))
        self.site = site
        types = {entry.code: tr(entry.label) for entry in office.district.standard.sites.types}
        types = {"": tr("Not given"), site.site_type: site.site_type or tr("Not given"), **types}
        self.site_type = combo_box(((label, code) for code, label in types.items()), site.site_type)
        self.building_name, self.parcel = QLineEdit(site.building_name), QLineEdit(site.parcel)
        self.form.addRow(tr("Site type"), self.site_type)
        self.form.addRow(tr("Building name"), self.building_name)
        self.form.addRow(tr("Parcel"), self.parcel)

    def submit(self) -> None:
        site = require_unchanged(self.office.district, self.site)
        values = {
            "site_type": self.site_type.currentData(),
            "building_name": self.building_name.text().strip(),
            "parcel": self.parcel.text().strip(),
        }
        values = {role: value for role, value in values.items() if value != getattr(site, role)}
        if "site_type" in values:
            chosen = site_type(self.office.district.standard, values["site_type"])
            addressed = site.number or chosen.addressed
            values["addressable"] = "1" if addressed else "0"
        if values:
            self.office.apply(Plan(tr("Describe the site"), (Edit(Kind.SITES, site.fid, values),)))
