"""civic:exporttemplate"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterFileDestination

from ....core.exchange.nena.model import CRS
from ....core.exchange.nena.submission import COLUMNS, build_submission
from ....core.exchange.templates.files import require_destination
from ....core.exchange.templates.filling import prepare_template
from ....core.exchange.templates.mapping import read_mapping, require_fit, save_mapping
from ....core.exchange.templates.proposing import OwnColumns, propose_mapping
from ....core.exchange.templates.template import read_template
from ....core.language import labelled, tr, translatable
from ....core.layers.reading.mapped_values import MappedValues
from ..base import Algorithm
from ..export_base import add_omissions, deliver, originals_of
from ..run import Run
from .nena import add_boundary_layers, add_sender, options_of, sender_of


class ExportTemplate(Algorithm):
    ID = "exporttemplate"
    TITLE = translatable("Export to another schema")
    HELP = translatable(
        "Fills a copy of an empty template, such as a state's or a dispatch system's, with the "
        "addresses, roads and boundaries that are in effect. The template is a GeoPackage, a file "
        "geodatabase or a shapefile, zipped or not. For a geodatabase, choose any file in it. The "
        "output has the template's format, fields, domains and CRS. What does not fit is listed, "
        "and never cut short.\n\n"
        "The mapping says which value each field takes. Without one, it is proposed from the "
        "fields' names, and sends no personal data. Save it to correct it, or make it in the window."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("ZONES", optional=True)
        self.add_file("TEMPLATE", tr("Empty template"), optional=False)
        self.add_file("MAPPING", tr("Saved mapping"), "json")
        add_sender(self, optional=True)
        self.removeParameter("VERSION")  # a mapping uses the names of version 3
        add_boundary_layers(self)
        self.add_file("MSAG", tr("MSAG whose spellings the legacy fields take"))
        self.add_standard()
        self.add_fields_and_book()
        formats = "GeoPackage (*.gpkg);;File geodatabase (*.gdb);;Shapefile (*.shp);;Zip (*.zip)"
        self.add_file_output(tr("Filled template"), formats)
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "SAVE_MAPPING", tr("Mapping that was used"), "JSON (*.json)", None, True, False
            )
        )
        add_omissions(self)

    def produce(self, run: Run) -> str:
        template = read_template(run.file("TEMPLATE"))
        require_destination(template, Path(run.destination("OUTPUT")))
        sources = run.sources.by_kind()
        own = {kind: OwnColumns(s.fields.names(), s.roles) for kind, s in sources.items()}
        saved = run.existing_file("MAPPING")
        mapping = read_mapping(saved) if saved else propose_mapping(template, own)
        require_fit(mapping, template)
        for name, layer in mapping.items():
            used = (f"{field}={origin.text}" for field, origin in layer.fields.items() if origin)
            run.feedback.pushInfo(labelled(name, ", ".join(used)))
        if run.parameters.get("SAVE_MAPPING"):
            path = run.results["SAVE_MAPPING"] = run.destination("SAVE_MAPPING")
            save_mapping(path, mapping)

        originals = originals_of(run, run.standard("learned"), COLUMNS, CRS, run.progress(0, 0.3))
        district = originals.district
        options, stage = options_of(run, district), run.progress(0.3, 0.6)
        submission = build_submission(originals, sender_of(run), options, stage)
        contexts = run.context.transformContext(), run.context.expressionContext()
        office = MappedValues(district, submission.district, sources, *contexts)
        prepared = prepare_template(template, mapping, submission, office, run.progress(0.6, 0.8))
        return deliver(run, prepared, run.progress(0.8, 1))
