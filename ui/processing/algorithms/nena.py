"""civic:exportnena"""

from __future__ import annotations

from pathlib import Path

from ....core.exchange.nena.export import COLUMNS, prepare_nena
from ....core.exchange.nena.model import CRS, VERSIONS
from ....core.exchange.nena.rows import Sender
from ....core.language import tr, translatable
from ..base import Algorithm
from ..export_base import add_omissions, add_proposed, deliver, originals_of, table_units_of
from ..run import Run


class ExportNena(Algorithm):
    ID = "exportnena"
    TITLE = translatable("Export NENA NG9-1-1 layers")
    HELP = translatable(
        "Writes RoadCenterLine and SiteStructureAddressPoint to a GeoPackage, with the fields "
        "of version 3 or 2 of NENA's NG9-1-1 GIS data model, in 3D and EPSG:4326.\n\n"
        "Each NGUID is made from the feature's unique ID. A feature with none gets one from "
        "its position, and keeps it after a move if you export over the last file or name it "
        "as the previous export. Layers that are in NENA's model already keep all their values."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("ZONES", optional=True)
        self.add_text("AGENCY", tr("Agency's domain name (example.org)"), optional=False)
        self.add_text("COUNTRY", tr("Country (US, CA or MX)"), optional=False)
        self.add_text("STATE", tr("State or province (two letters)"), optional=False)
        self.add_text("COUNTY", tr("County, where the layers have none"))
        self.add_text("MUNICIPALITY", tr("Municipality, if it is not the community"))
        self.add_choice("VERSION", tr("Version"), VERSIONS, VERSIONS[0])
        add_proposed(self)
        self.add_standard()
        self.add_fields_and_book()
        self.add_file("PREVIOUS", tr("Previous export"), "gpkg", advanced=True)
        self.add_file_output(tr("NENA layers"), "GeoPackage (*.gpkg)")
        add_omissions(self)

    def produce(self, run: Run) -> str:
        names = ("AGENCY", "COUNTRY", "STATE", "COUNTY", "MUNICIPALITY")
        agency, country, state, county, town = (run.text(name).strip() for name in names)
        version = str(run.parameters.get("VERSION") or VERSIONS[0])
        sender = Sender(agency, country.upper(), state.upper(), county, town, version)
        previous = Path(run.existing_file("PREVIOUS") or run.destination("OUTPUT"))
        originals = originals_of(run, run.standard("learned"), COLUMNS, CRS, run.progress(0, 0.3))
        proposed = run.flag("PROPOSED")
        units = table_units_of(run, originals.district)
        prepared = prepare_nena(
            originals, sender, proposed, previous, run.progress(0.3, 0.6), units
        )
        return deliver(run, prepared, run.progress(0.6, 1))
