"""civic:changereport"""

from __future__ import annotations

from datetime import date
from pathlib import Path

from qgis.core import QgsProcessingOutputFile

from ....core.errors import AddressingError
from ....core.exchange.change_report import last_report, report_between, report_since
from ....core.exchange.change_report_files import prepare_report
from ....core.language import tr, translatable
from ....core.model.selection import EVERYTHING
from ..base import Algorithm
from ..export_base import deliver, letterhead_of
from ..run import Run


class ReportChanges(Algorithm):
    ID = "changereport"
    TITLE = translatable("Report changes")
    HELP = translatable(
        "Lists the addresses and road segments that were added, changed and retired, old "
        "beside new, from the history in the address book or companion file. It writes a web "
        "page, which ends with the MSAG rows to insert and delete, and a CSV file beside it.\n\n"
        "Give a first day for what took effect in a period. Without one, it covers "
        "everything since the last recorded report. A proposal appears once it is in effect."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("ZONES", optional=True)
        self.add_standard()
        self.add_fields_and_book()
        self.add_day("SINCE", tr("First day"))
        self.add_day("UNTIL", tr("Last day"))
        label = tr("Record it as the last report (only without a first day)")
        self.add_flag("RECORD", label)
        self.add_file_output(tr("Report"), "HTML (*.html)")
        self.addOutput(QgsProcessingOutputFile("TABLE", tr("File to load")))

    def produce(self, run: Run) -> str:
        since, until = run.day("SINCE"), run.day("UNTIL")
        is_recorded = run.flag("RECORD")
        if (until and not since) or (since and is_recorded):
            raise AddressingError(tr("UNTIL needs SINCE, and RECORD cannot be used with either."))
        if not (store := run.book.store):
            raise AddressingError(tr("Give BOOK, the companion file that holds the history."))
        district = run.district(run.progress(0, 0.6), run.standard("learned"))
        if is_recorded:
            store.require_writable()
        if since:
            report = report_between(district, since, until or date.today())
        else:
            report = report_since(district, last_report(district))
        # A change that a filter kept out of one report would never be in a later one.
        for name in run.partial_inputs():
            text = tr("{input} is filtered or is a selection. The report covers the whole layer.")
            run.warn(text.format(input=name))
        prepared = prepare_report(report, letterhead_of(run))
        path = deliver(run, prepared, run.progress(0.7, 1), EVERYTHING)
        run.results["TABLE"] = str(Path(path).with_suffix(".csv"))
        if is_recorded:
            run.book.write(store, report.receipt)
        return path
