"""civic:exportwv and civic:importwv"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ....core.columns.recognition.lists import ListKind, columns_from_text
from ....core.exchange.west_virginia.export import DeliveryRequest, prepare_delivery
from ....core.exchange.west_virginia.office_columns import COLUMNS
from ....core.exchange.west_virginia.selection import with_related
from ....core.exchange.west_virginia.tables import CRS, required_county
from ....core.exchange.west_virginia.working_copy import open_download
from ....core.language import tr, translatable
from ....core.layers.project.data_sources import file_of
from ..base import Algorithm
from ..document_options import add_owners, parcels_of
from ..export_base import add_omissions, add_proposed, deliver, letterhead_of, originals_of
from ..run import Run


class ExportWestVirginia(Algorithm):
    ID = "exportwv"
    TITLE = translatable("Export West Virginia's delivery")
    HELP = translatable(
        "Writes every layer and table of West Virginia's data specification to a folder, in "
        "NAD83 UTM 17N, each with FGDC metadata. With an address book, it includes old "
        "addresses, aliases, verifications and photographs.\n\n"
        "New records get negative IDs. Layers from a state download keep their IDs, and are "
        "compared with it to set DELREC, SPLIT_FLAG and FLIP_FLAG. The download is found by "
        "itself for a working copy, or beside STREET.shp. The state's MSAG_LLC and POSTAL_LLC "
        "lists come from the download, or from files that you give."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_text("COUNTY", tr("County (its name or ID)"), optional=False)
        self.add_layer("ZONES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        self.add_file("MSAG_LLC", tr("MSAG communities"))
        self.add_file("POSTAL_LLC", tr("Postal communities"))
        for name in ("MSAG_LLC", "POSTAL_LLC"):
            label = tr("Columns of {list}, where the guess is wrong (id=Code; community=Name)")
            self.add_text(f"{name}_COLUMNS", label.format(list=name), advanced=True)
        self.add_folder("DOWNLOAD", tr("State download"), advanced=True)
        add_owners(self)
        self.add_flag(
            "COMMENTS", tr("Send the comments on your addresses, which may be about people")
        )
        add_proposed(self)
        self.add_standard()
        self.add_fields_and_book()
        self.add_folder_output(tr("Delivery"))
        add_omissions(self)

    def produce(self, run: Run) -> str:
        msag_columns, postal_columns = (
            columns_from_text(run.text(name), ListKind.COMMUNITIES, name)
            for name in ("MSAG_LLC_COLUMNS", "POSTAL_LLC_COLUMNS")
        )
        request = DeliveryRequest(
            required_county(run.text("COUNTY")),
            run.flag("PROPOSED"),
            file_of(run.layer("ROADS")),
            run.file("DOWNLOAD"),
            run.file("MSAG_LLC"),
            run.file("POSTAL_LLC"),
            run.book.photo_base_file,
            letterhead_of(run),
            msag_columns=msag_columns,
            postal_columns=postal_columns,
            with_site_comments=run.flag("COMMENTS"),
        )
        standard = run.standard("west-virginia")
        originals = originals_of(run, standard, COLUMNS, CRS, run.progress(0, 0.3))
        originals.selection = with_related(originals)
        request = replace(request, parcels=parcels_of(run).read(originals.district))
        prepared = prepare_delivery(originals, request, run.progress(0.3, 0.7))
        return deliver(run, prepared, run.progress(0.7, 1), originals.selection)


class ImportWestVirginia(Algorithm):
    ID = "importwv"
    TITLE = translatable("Open a West Virginia download")
    HELP = translatable(
        "Copies a state download into an address book, with the state's fields and IDs. Give "
        "its zip file, or any of its shapefiles.\n\n"
        "Edit the layers STREET, SITE, EMERGENCY_ZONE and UNNAMED_ROAD, and the tables UNIT and "
        "OLD_ADDRESS. The book also keeps the download as it came, so that the delivery can "
        "flag what was deleted, split or flipped. An existing file is never replaced."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_file("INPUT", tr("State download"), optional=False)
        self.add_file_output(tr("Working copy"), "GeoPackage (*.gpkg)")

    def produce(self, run: Run) -> str:
        path = run.destination("OUTPUT")
        summary = open_download(Path(run.file("INPUT")), Path(path), run.progress(0, 1))
        run.feedback.pushInfo(summary)
        return path
