"""NENA's NG9-1-1 layers."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QLineEdit

from ...core.district.district import District
from ...core.exchange.nena.export import COLUMNS, prepare_nena
from ...core.exchange.nena.model import COUNTRIES, CRS, VERSIONS
from ...core.exchange.nena.rows import Sender
from ...core.language import tr
from ...core.omissions import PreparedExport
from ...core.progress import Progress, sub_progress
from ..common.export_dialog import ExportDialog, Preparing
from ..common.office import Office
from ..common.widgets import combo_box
from .layer_readers import originals_reader, table_units_reader


class NenaDialog(ExportDialog):
    KEY = "nena"

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("NENA NG9-1-1 layers"))
        hint = tr("Its domain name, such as example.org")
        self.ask("agency", tr("Agency"), QLineEdit(placeholderText=hint))
        self.ask("country", tr("Country"), combo_box(zip(COUNTRIES, COUNTRIES)))
        for name, label, hint in (
            ("state", tr("State or province"), tr("Two letters")),
            ("county", tr("County"), tr("Only where the layers have none")),
            ("municipality", tr("Municipality"), tr("Only if it is not the community")),
        ):
            self.ask(name, label, QLineEdit(placeholderText=hint))
        self.ask("version", tr("Version"), combo_box(zip(("3.0", "2.0a"), VERSIONS)))
        self.ask_proposed()
        self.ask_where("ng911.gpkg", "GeoPackage (*.gpkg)")

    def preparing(self) -> Preparing:
        agency, country, state, *rest = map(
            self.answer, ("agency", "country", "state", "county", "municipality", "version")
        )
        sender = Sender(agency, country, state.upper(), *rest)
        # Ids are carried on from the last export, even when this one is saved under a new name.
        last = self.office.choices.get(self.KEY).get("path", "")
        previous = Path(last) if Path(last).is_file() else self.path
        workspace, proposed = self.office.workspace, self.answer("proposed")
        read, units = originals_reader(workspace, COLUMNS, CRS), table_units_reader(workspace)

        def prepare(district: District, progress: Progress) -> PreparedExport:
            originals = read(district, sub_progress(progress, 0, 0.3))
            return prepare_nena(
                originals,
                sender,
                proposed,
                previous,
                sub_progress(progress, 0.3, 1),
                units(district),
            )

        return prepare
