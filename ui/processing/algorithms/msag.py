"""civic:msag"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterBoolean,
)

from ....core.exchange.msag import make_guide
from ....core.formats.sheet_writer import SHEET_SUFFIXES
from ....core.language import tr
from ..base import Algorithm
from ..export_base import add_omissions, add_proposed, report
from ..run import TEXT, WHOLE, Run


class MakeMsag(Algorithm):
    ID = "msag"

    def displayName(self) -> str:
        return tr("Make the MSAG")

    def shortHelpString(self) -> str:
        return tr(
            "Makes the Master Street Address Guide from the roads' ranges: street, low, high, "
            "parity (O, E or B), community and esn, in capitals. Save it as CSV or XLSX.\n\n"
            "Ranges that follow on in one community and ESN are merged, and odd and even ones "
            "that interleave make one row of parity B. A side with no community or ESN takes its "
            "zone's. With addresses, it lists those that no row would validate."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("ROADS")
        self.add_standard()
        self.add_layer("ADDRESSES", optional=True)
        self.add_layer("ZONES", optional=True)
        self.add_text("COMMUNITY", tr("Community, where the roads have none"))
        label = tr("Join rows across unused numbers")
        self.addParameter(QgsProcessingParameterBoolean("ACROSS_GAPS", label, False))
        label = tr("Compute the ranges that the roads lack")
        self.addParameter(QgsProcessingParameterBoolean("COMPUTE", label, False))
        add_proposed(self)
        self.add_fields_and_book()
        self.add_output(tr("MSAG"))
        add_omissions(self)

    def produce(self, run: Run) -> str:
        guide = make_guide(
            run.district(run.progress(0, 0.4)),
            run.get("Boolean", "PROPOSED"),
            run.get("Boolean", "ACROSS_GAPS"),
            run.get("String", "COMMUNITY").strip(),
            run.progress(0.4, 0.9),
            run.get("Boolean", "COMPUTE"),
            run.selection,
        )
        report(run, guide.prepared, run.selection)
        target = run.parameters.get("OUTPUT")
        if isinstance(target, QgsProcessingOutputLayerDefinition):
            target = target.sink.staticValue()
        # QGIS's own writer would truncate the last MSAG first, and let a name run as a formula.
        if Path(str(target)).suffix.lower() in SHEET_SUFFIXES:
            path = run.get("OutputLayer", "OUTPUT")
            guide.prepared.write(Path(path), run.progress(0.9, 1))
            return path
        columns = {name: WHOLE if name in ("low", "high") else TEXT for name in guide.header}
        rows = ((None, line) for line in guide.lines)
        return run.write_rows(
            columns, rows, Qgis.WkbType.NoGeometry, QgsCoordinateReferenceSystem()
        )
