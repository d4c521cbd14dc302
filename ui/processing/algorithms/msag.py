"""civic:msag"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingOutputLayerDefinition

from ....core.checks.msag_file import read_msag
from ....core.columns.recognition.lists import ListKind, columns_from_text
from ....core.district.district import District
from ....core.errors import AddressingError
from ....core.exchange.msag import MsagTable, make_msag
from ....core.exchange.msag_review import MsagReview
from ....core.formats.sheet_writer import SHEET_SUFFIXES
from ....core.language import tr, translatable
from ....core.layers.printing.documents import prepare_msag_review
from ..base import Algorithm
from ..document_options import stationery_of
from ..export_base import add_omissions, add_proposed, report
from ..output import TEXT, WHOLE
from ..run import Run


class MakeMsag(Algorithm):
    ID = "msag"
    TITLE = translatable("Make the MSAG")
    HELP = translatable(
        "Makes the Master Street Address Guide from the roads' ranges: street, low, high, "
        "parity (O, E or B), community and esn, in capitals. Save it as CSV or XLSX.\n\n"
        "Ranges that follow on in one community and ESN are merged, and odd and even ones "
        "that interleave make one row of parity B. A side with no community or ESN takes its "
        "zone's. With addresses, it lists those that no row would validate.\n\n"
        "REVIEW is the yearly review, to check and sign: the zones with their agencies, the "
        "year's changes and every row. Given the 9-1-1 provider's MSAG, it also lists the "
        "differences, the corrections to send, and the addresses that would be misrouted."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("ZONES", optional=True)
        self.add_text("COMMUNITY", tr("Community, where the roads have none"))
        self.add_flag("ACROSS_GAPS", tr("Join rows across unused numbers"))
        self.add_flag("COMPUTE", tr("Compute the ranges that the roads lack"))
        self.add_file("MSAG", tr("The provider’s MSAG, for the review"))
        label = tr("Columns of the MSAG, where the guess is wrong (from=Low; name=Street)")
        self.add_text("MSAG_COLUMNS", label, advanced=True)
        add_proposed(self)
        self.add_fields_and_book()
        self.add_output(tr("MSAG"))
        self.add_optional_file_output("REVIEW", tr("Yearly review"), "PDF (*.pdf);;HTML (*.html)")
        add_omissions(self)

    def produce(self, run: Run) -> str:
        if run.file("MSAG") and not run.parameters.get("REVIEW"):
            raise AddressingError(tr("MSAG is compared only in the review. Give REVIEW too."))
        district = run.district(run.progress(0, 0.4))
        guide = make_msag(
            district,
            run.flag("PROPOSED"),
            run.flag("ACROSS_GAPS"),
            run.text("COMMUNITY").strip(),
            run.progress(0.4, 0.9),
            run.flag("COMPUTE"),
            run.selection,
        )
        report(run, guide.prepared, run.selection)
        if run.parameters.get("REVIEW"):
            _write_review(run, district, guide)
        target = run.parameters.get("OUTPUT")
        if isinstance(target, QgsProcessingOutputLayerDefinition):
            target = target.sink.staticValue()
        # QGIS's own writer would truncate the last MSAG first, and let a name run as a formula.
        if Path(str(target)).suffix.lower() in SHEET_SUFFIXES:
            path = self.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
            guide.prepared.write(Path(path), run.progress(0.9, 1))
            return path
        columns = {name: WHOLE if name in ("low", "high") else TEXT for name in guide.header}
        return run.output.write_table(columns, guide.lines)


def _write_review(run: Run, district: District, guide: MsagTable) -> None:
    for name in run.partial_inputs():
        text = tr("{input} is filtered or is a selection, and a review covers the whole layer.")
        raise AddressingError(text.format(input=name))
    chosen = columns_from_text(run.text("MSAG_COLUMNS"), ListKind.MSAG, "MSAG_COLUMNS")
    provided = read_msag(file, chosen) if (file := run.file("MSAG")) else None
    review = MsagReview(district, guide, provided)
    run.feedback.pushInfo(review.summary)
    path = run.results["REVIEW"] = run.destination("REVIEW")
    prepare_msag_review(review, stationery_of(run)).write(Path(path), run.progress(0.9, 0.9))
