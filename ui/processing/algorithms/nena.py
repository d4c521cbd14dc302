"""civic:exportnena"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ....core.exchange.nena.export import COLUMNS, prepare_nena
from ....core.exchange.nena.model import CRS, VERSIONS
from ....core.exchange.nena.rows import Sender
from ....core.language import tr
from ..base import Algorithm
from ..export_base import add_omissions, add_proposed, deliver, originals_of, table_units_of
from ..run import Run


class ExportNena(Algorithm):
    ID = "exportnena"

    def displayName(self) -> str:
        return tr("Export NENA NG9-1-1 layers")

    def shortHelpString(self) -> str:
        return tr(
            "Writes RoadCenterLine and SiteStructureAddressPoint to a GeoPackage, with the fields "
            "of version 3 or 2 of NENA's NG9-1-1 GIS data model, in 3D and EPSG:4326.\n\n"
            "Each NGUID is made from the feature's unique ID. A feature with none gets one from "
            "its position, and keeps it after a move if you export over the last file or name it "
            "as the previous export. Layers that are in NENA's model already keep all their values."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("ZONES", optional=True)
        for name, label, optional in (
            ("AGENCY", tr("Agency's domain name (example.org)"), False),
            ("COUNTRY", tr("Country (US, CA or MX)"), False),
            ("STATE", tr("State or province (two letters)"), False),
            ("COUNTY", tr("County, where the layers have none"), True),
            ("MUNICIPALITY", tr("Municipality, if it is not the community"), True),
        ):
            self.addParameter(QgsProcessingParameterString(name, label, optional=optional))
        self.addParameter(
            QgsProcessingParameterEnum(
                "VERSION", tr("Version"), VERSIONS, defaultValue=VERSIONS[0], usesStaticStrings=True
            )
        )
        add_proposed(self)
        self.add_standard()
        self.add_fields_and_book()
        self.add_advanced(
            QgsProcessingParameterFile(
                "PREVIOUS", tr("Previous export"), extension="gpkg", optional=True
            )
        )
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("NENA layers"), "GeoPackage (*.gpkg)"
            )
        )
        add_omissions(self)

    def produce(self, run: Run) -> str:
        names = ("AGENCY", "COUNTRY", "STATE", "COUNTY", "MUNICIPALITY")
        agency, country, state, county, town = (run.get("String", name).strip() for name in names)
        version = str(run.parameters.get("VERSION") or VERSIONS[0])
        sender = Sender(agency, country.upper(), state.upper(), county, town, version)
        previous = Path(run.existing_file("PREVIOUS") or run.get("FileOutput", "OUTPUT"))
        originals = originals_of(run, run.standard("learned"), COLUMNS, CRS, run.progress(0, 0.3))
        proposed = run.get("Boolean", "PROPOSED")
        units = table_units_of(run, originals.district)
        prepared = prepare_nena(
            originals, sender, proposed, previous, run.progress(0.3, 0.6), units
        )
        return deliver(run, prepared, run.progress(0.6, 1))
