"""civic:readiness"""

from __future__ import annotations

import shapely
from qgis.core import (
    Qgis,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProject,
)

from ....core.district.district import District
from ....core.errors import AddressingError
from ....core.exchange.nena.model import CRS
from ....core.exchange.nena.submission import COLUMNS, build_submission
from ....core.exchange.readiness.results import NOT_RUN, percent
from ....core.exchange.readiness.scorecard import Scorecard, score
from ....core.language import tr, translatable
from ....core.layers.printing.documents import Stationery
from ....core.layers.printing.typesetting import write_document
from ..base import Algorithm
from ..export_base import add_proposed, letterhead_of, originals_of
from ..output import DECIMAL, TEXT, WHOLE, Output
from ..run import Run
from ..scorecards import add_references, log_scorecard, references_of
from .nena import add_boundary_layers, add_sender, options_of, sender_of

_COLUMNS = {"test": TEXT, "result": TEXT, "count": WHOLE, "detail": TEXT}
_COLUMNS |= {"title": TEXT, "percent": DECIMAL, "trend": TEXT}
_FINDING_COLUMNS = dict.fromkeys(
    ("test", "severity", "message", "road", "addresses", "segments"), TEXT
)


class Readiness(Algorithm):
    ID = "readiness"
    TITLE = translatable("Test NG9-1-1 readiness")
    HELP = translatable(
        "Works out what the NENA export would write, and tests it as a state would: required "
        "layers and fields, allowed values, IDs, duplicates, range overlaps, points against "
        "centrelines, boundaries, and the MSAG and the telephone list against 98%.\n\n"
        "It gives a row for each test. result is pass, fail or not run, count is the number of "
        "faults, and detail says what was counted or why the test was not run. percent is a "
        "list's match rate, and trend the change since the last scorecard in the address book.\n\n"
        "Give the agency and the other answers as you do for the export."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("ZONES", optional=True)
        self.add_file("MSAG", tr("MSAG to test against"))
        add_references(self)
        add_sender(self, optional=True)
        add_boundary_layers(self)
        add_proposed(self)
        self.add_standard()
        self.add_fields_and_book()
        self.add_flag(
            "RECORD", tr("Keep the scorecard in the address book, to compare the next one with")
        )
        self.add_output(tr("Tests"))
        self.addParameter(
            QgsProcessingParameterFeatureSink(
                "FINDINGS", tr("Findings"), optional=True, createByDefault=False
            )
        )
        formats = "PDF (*.pdf);;HTML (*.html)"
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "SCORECARD", tr("Scorecard"), formats, optional=True, createByDefault=False
            )
        )
        self.add_number_output("FAILED", tr("Number of readiness tests that fail"))
        self.add_number_output("NOT_RUN", tr("Number of tests that were not run"))

    def produce(self, run: Run) -> str:
        findings = Output(run, "FINDINGS")
        findings.protect_inputs()
        references, store = references_of(run), run.book.store
        if run.flag("RECORD"):
            if not store:
                raise AddressingError(tr("Give BOOK, the file to keep the scorecard in."))
            store.require_writable()
        originals = originals_of(run, run.standard("learned"), COLUMNS, CRS, run.progress(0, 0.3))
        options = options_of(run, originals.district)
        submission = build_submission(originals, sender_of(run), options, run.progress(0.3, 0.7))
        card = score(submission, references, run.progress(0.7, 0.95))
        log_scorecard(run, card)
        run.results["NOT_RUN"] = card.count(NOT_RUN)
        if run.parameters.get("FINDINGS"):
            run.results["FINDINGS"] = _write_findings(run, findings, card, originals.district)
        if run.parameters.get("SCORECARD"):
            path = run.results["SCORECARD"] = run.destination("SCORECARD")
            head, paper, _ = Stationery.of(letterhead_of(run), QgsProject.instance())
            write_document(path, card.document, head, paper)
        rows = (
            (
                x.test,
                x.result,
                x.count,
                x.detail,
                x.title,
                x.rate and percent(x.rate),
                card.trend(x) or None,
            )
            for x in card.lines
        )
        output = run.output.write_table(_COLUMNS, rows)
        if store and run.flag("RECORD"):
            run.book.write(store, card.record)
        return output


def _write_findings(run: Run, output: Output, card: Scorecard, district: District) -> str:
    roads = run.sources.required("ROADS")
    projector = roads.projector(run.context.transformContext(), district.plane)
    found = [(line.test, finding) for line in card.lines for finding in line.findings]
    spots = [finding.xy for _, finding in found if finding.xy]
    points = iter(projector.geometries(shapely.points(spots)) if spots else ())
    rows = (
        (
            next(points) if f.xy else None,
            [test, f.severity, f.message, f.road or None, _ids(f.sites), _ids(f.segments)],
        )
        for test, f in found
    )
    return output.write_rows(_FINDING_COLUMNS, rows, Qgis.WkbType.Point, roads.crs)


def _ids(fids: tuple[int, ...]) -> str | None:
    return " ".join(map(str, fids)) or None
