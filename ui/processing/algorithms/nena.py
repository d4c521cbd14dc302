"""civic:exportnena"""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis

from ....core.checks.msag_file import read_msag
from ....core.district.district import District
from ....core.exchange.nena.export import export_of
from ....core.exchange.nena.files import require_destination
from ....core.exchange.nena.model import CRS, VERSIONS
from ....core.exchange.nena.previous import require_submission
from ....core.exchange.nena.sender import Sender
from ....core.exchange.nena.submission import COLUMNS, Options, build_submission
from ....core.exchange.readiness.scorecard import score
from ....core.language import tr, translatable
from ....core.layers.reading.original_values import read_boundary_layer
from ....core.model.features import Kind
from ..base import Algorithm
from ..export_base import add_omissions, add_proposed, deliver, originals_of, table_units_of
from ..run import Run
from ..scorecards import add_references, log_scorecard, references_of

# Each parameter for a boundary layer, with its key in BOUNDARIES and its label.
_BOUNDARY_INPUTS = {
    "PSAP": ("psap", translatable("PSAP boundaries, if not from the zones")),
    "POLICE": ("police", translatable("Police boundaries, if not from the zones")),
    "FIRE": ("fire", translatable("Fire boundaries, if not from the zones")),
    "EMS": ("medical", translatable("EMS boundaries, if not from the zones")),
    "PROVISIONING": ("provisioning", translatable("Provisioning boundary, if not from the zones")),
}


class ExportNena(Algorithm):
    ID = "exportnena"
    TITLE = translatable("Export NENA NG9-1-1 layers")
    HELP = translatable(
        "Writes the road centrelines, the address points and the five required boundary layers of "
        "version 3 or 2 of NENA's NG9-1-1 GIS data model, and in version 2 the roads' aliases. "
        "End the output's name in .gpkg for a GeoPackage or .gdb for a file geodatabase, and add "
        ".zip to have it zipped.\n\n"
        "The boundaries are dissolved from the zones, unless you give layers for them. Each "
        "agency's ID and URIs come from the address book. Ranges, communities and ESNs that the "
        "roads lack are derived from the points and zones.\n\n"
        "An unchanged row keeps its NGUID and DateUpdate if you export over the last file or name "
        "it as the previous export. Layers that are in NENA's model already keep their values."
        "\n\nThe log first gives the tests of civic:readiness. The file is written even if some fail."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("ZONES", optional=True)
        add_sender(self, optional=False)
        add_boundary_layers(self)
        self.add_file("MSAG", tr("MSAG whose spellings the legacy fields take"))
        add_references(self)
        add_proposed(self)
        self.add_standard()
        self.add_fields_and_book()
        self.add_file("PREVIOUS", tr("Previous export"), advanced=True)
        formats = "GeoPackage (*.gpkg);;File geodatabase (*.gdb);;Zip (*.zip)"
        self.add_file_output(tr("NENA layers"), formats)
        add_omissions(self)
        self.add_number_output("FAILED", tr("Number of readiness tests that fail"))

    def produce(self, run: Run) -> str:
        sender, output = sender_of(run), Path(run.destination("OUTPUT"))
        sender.require_complete()
        require_destination(output)
        if previous := run.file("PREVIOUS"):
            require_submission(Path(previous))
        references = references_of(run)
        originals = originals_of(run, run.standard("learned"), COLUMNS, CRS, run.progress(0, 0.3))
        options = options_of(run, originals.district, Path(previous or output))
        submission = build_submission(originals, sender, options, run.progress(0.3, 0.55))
        log_scorecard(run, score(submission, references, run.progress(0.55, 0.7)))
        return deliver(run, export_of(submission), run.progress(0.7, 1))


def add_sender(algorithm: Algorithm, optional: bool) -> None:
    """Adds the parameters that `sender_of` reads."""
    algorithm.add_text("AGENCY", tr("Agency's domain name (example.org)"), optional)
    algorithm.add_text("COUNTRY", tr("Country (US, CA or MX)"), optional)
    algorithm.add_text("STATE", tr("State or province (two letters)"), optional)
    algorithm.add_text("COUNTY", tr("County, where the layers have none"))
    algorithm.add_text("MUNICIPALITY", tr("Municipality, if it is not the community"))
    algorithm.add_text("COMMUNITY", tr("MSAG community, where the layers have none"))
    algorithm.add_text("UNINCORPORATED", tr("Unincorporated communities, separated by commas"))
    algorithm.add_choice("VERSION", tr("Version"), VERSIONS, VERSIONS[0])


def add_boundary_layers(algorithm: Algorithm) -> None:
    for name, (_, label) in _BOUNDARY_INPUTS.items():
        algorithm.add_source(name, tr(label), [Qgis.ProcessingSourceType.VectorPolygon])


def sender_of(run: Run) -> Sender:
    names = ("AGENCY", "COUNTRY", "STATE", "COUNTY", "MUNICIPALITY", "COMMUNITY", "UNINCORPORATED")
    agency, country, state, county, town, *communities = (run.text(n).strip() for n in names)
    version = str(run.parameters.get("VERSION") or VERSIONS[0])
    return Sender(agency, country.upper(), state.upper(), county, town, version, *communities)


def options_of(run: Run, district: District, previous: Path | None = None) -> Options:
    """Reads PROPOSED, MSAG, the boundary layers and any table of units."""
    boundaries = {}
    for name, (service, _) in _BOUNDARY_INPUTS.items():
        if given := run.input(name):
            source = given.given_source(Kind.ZONES, {})
            boundaries[service] = read_boundary_layer(source, run.context.transformContext())
    msag = read_msag(path).entries if (path := run.existing_file("MSAG")) else ()
    return Options(run.flag("PROPOSED"), previous, table_units_of(run, district), boundaries, msag)
