"""civic:newbook"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterCrs

from ....core.language import tr, translatable
from ....core.layers.new_layers import geopackage_path, make_address_book
from ....core.layers.project.standard_guessing import suggested_standard
from ..base import Algorithm
from ..run import Run


class NewBook(Algorithm):
    ID = "newbook"
    TITLE = translatable("New address book")
    HELP = translatable(
        "Makes an address book: one GeoPackage with layers for roads, addresses, emergency zones "
        "and driveways, each with its form and style. The roads are copied in with all their "
        "fields, and the book takes their CRS. With no roads, give a CRS.\n\n"
        "The standard fills the pick lists. By default it is the project's, or else the one for "
        "where the roads lie. An existing file is never replaced."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS", optional=True)
        label = tr("CRS, if there are no roads")
        self.addParameter(QgsProcessingParameterCrs("CRS", label, optional=True))
        self.add_standard()
        label = tr("Fields, where the guess is wrong (roads.name=LABEL; addresses.number=NUM)")
        self.add_text("FIELDS", label, advanced=True)
        self.add_file_output(tr("Address book"), "GeoPackage (*.gpkg)")

    def produce(self, run: Run) -> str:
        path, layer = geopackage_path(run.destination("OUTPUT")), run.layer("ROADS")
        context = run.context.transformContext()
        suggested = "" if layer is None else suggested_standard(layer, context)
        standard, progress = run.standard(suggested or "learned"), run.progress(0, 1)
        if run.input("ROADS"):
            roads = run.sources.given("ROADS")
            make_address_book(path, roads.crs, standard, roads.features, roads.roles, progress)
        else:
            crs = self.parameterAsCrs(run.parameters, "CRS", run.context)
            make_address_book(path, crs, standard, None, {}, progress)
        return str(path)
