"""civic:msag"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingOutputLayerDefinition

from ....core.exchange.msag import make_msag
from ....core.formats.sheet_writer import SHEET_SUFFIXES
from ....core.language import tr, translatable
from ..base import Algorithm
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
        "zone's. With addresses, it lists those that no row would validate."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("ZONES", optional=True)
        self.add_text("COMMUNITY", tr("Community, where the roads have none"))
        self.add_flag("ACROSS_GAPS", tr("Join rows across unused numbers"))
        self.add_flag("COMPUTE", tr("Compute the ranges that the roads lack"))
        add_proposed(self)
        self.add_fields_and_book()
        self.add_output(tr("MSAG"))
        add_omissions(self)

    def produce(self, run: Run) -> str:
        guide = make_msag(
            run.district(run.progress(0, 0.4)),
            run.flag("PROPOSED"),
            run.flag("ACROSS_GAPS"),
            run.text("COMMUNITY").strip(),
            run.progress(0.4, 0.9),
            run.flag("COMPUTE"),
            run.selection,
        )
        report(run, guide.prepared, run.selection)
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
