"""civic:exportwv and civic:importwv"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterString,
)

from ....core.exchange.west_virginia.export import Request, prepare_delivery
from ....core.exchange.west_virginia.selection import with_related
from ....core.exchange.west_virginia.tables import COLUMNS, CRS, required_county
from ....core.exchange.west_virginia.working_copy import open_download
from ....core.language import tr
from ....core.layers.project.data_sources import file_of
from ..address_books import photo_anchor
from ..base import Algorithm
from ..document_options import add_owners, parcels_of
from ..export_base import add_omissions, add_proposed, deliver, letterhead_of, originals_of
from ..run import Run


class ExportWestVirginia(Algorithm):
    ID = "exportwv"

    def displayName(self) -> str:
        return tr("Export West Virginia's delivery")

    def shortHelpString(self) -> str:
        return tr(
            "Writes every layer and table of West Virginia's data specification to a folder, in "
            "NAD83 UTM 17N, each with FGDC metadata. With an address book, it includes old "
            "addresses, aliases, verifications and photographs.\n\n"
            "New records get negative ids. Layers from a state download keep their ids, and are "
            "compared with it to set DELREC, SPLIT_FLAG and FLIP_FLAG. The download is found by "
            "itself for a working copy, or beside STREET.shp. The state's MSAG_LLC and POSTAL_LLC "
            "lists come from the download, or from files that you give."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.addParameter(QgsProcessingParameterString("COUNTY", tr("County (its name or id)")))
        self.add_layer("ZONES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        for name, label in (
            ("MSAG_LLC", tr("MSAG communities")),
            ("POSTAL_LLC", tr("Postal communities")),
        ):
            self.addParameter(QgsProcessingParameterFile(name, label, optional=True))
        folder = Qgis.ProcessingFileParameterBehavior.Folder
        self.add_advanced(
            QgsProcessingParameterFile("DOWNLOAD", tr("State download"), folder, optional=True)
        )
        add_owners(self)
        add_proposed(self)
        self.add_standard()
        self.add_fields_and_book()
        self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", tr("Delivery")))
        add_omissions(self)

    def produce(self, run: Run) -> str:
        county = required_county(run.get("String", "COUNTY"))
        roads_file = file_of(run.layer("ROADS"))
        download, msag, postal = (
            run.get("File", n) for n in ("DOWNLOAD", "MSAG_LLC", "POSTAL_LLC")
        )
        request = Request(
            county,
            run.get("Boolean", "PROPOSED"),
            roads_file,
            download,
            msag,
            postal,
            photo_anchor(run.store, run.get("File", "BOOK"), run.context.project()),
            letterhead_of(run),
        )
        standard = run.standard("west-virginia")
        originals = originals_of(run, standard, COLUMNS, CRS, run.progress(0, 0.3))
        originals.selection = with_related(originals)
        request = replace(request, parcels=parcels_of(run).read(originals.district))
        prepared = prepare_delivery(originals, request, run.progress(0.3, 0.7))
        return deliver(run, prepared, run.progress(0.7, 1), originals.selection)


class ImportWestVirginia(Algorithm):
    ID = "importwv"

    def displayName(self) -> str:
        return tr("Open a West Virginia download")

    def shortHelpString(self) -> str:
        return tr(
            "Copies a state download into an address book, with the state's fields and ids. Give "
            "its zip file, or any of its shapefiles.\n\n"
            "Edit the layers STREET, SITE, EMERGENCY_ZONE and UNNAMED_ROAD, and the tables UNIT and "
            "OLD_ADDRESS. The book also keeps the download as it came, so that the delivery can "
            "flag what was deleted, split or flipped. An existing file is never replaced."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFile("INPUT", tr("State download")))
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Working copy"), "GeoPackage (*.gpkg)"
            )
        )

    def produce(self, run: Run) -> str:
        path = run.get("FileOutput", "OUTPUT")
        summary = open_download(Path(run.get("File", "INPUT")), Path(path), run.progress(0, 1))
        run.feedback.pushInfo(summary)
        return path
