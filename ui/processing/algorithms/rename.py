"""civic:rename"""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterFeatureSink

from ....core.editing.column_values import with_columns_shown
from ....core.editing.roads.renaming_by_name import rename_by_name
from ....core.errors import AddressingError
from ....core.language import labelled, tr, translatable
from ....core.model.features import Kind
from ..base import Algorithm
from ..output import Output
from ..run import Run
from ..written_rows import WrittenRows, input_rules

_ROADS = "OUTPUT_ROADS"


class Rename(Algorithm):
    ID = "rename"
    TITLE = translatable("Rename a road")
    HELP = translatable(
        "Gives every address as it is after a road is renamed, and the roads too if you ask for "
        "them. Each column that repeats the name follows it, such as a label or a full address. "
        "No number changes, and other rows and columns are copied as they are. The log lists any "
        "value that is an exception to its column's rule.\n\n"
        "Give a community to rename only the road, or the part of it, that lies there. It is "
        "needed where separate roads in different communities have the name. The input layers "
        "and their history are not changed."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_text("ROAD", tr("Road to rename"), optional=False)
        self.add_text("NAME", tr("New name"), optional=False)
        self.add_standard()
        self.add_text("COMMUNITY", tr("Only in this community"))
        self.add_fields_and_book()
        self.add_output(tr("Addresses"))
        roads = QgsProcessingParameterFeatureSink(_ROADS, tr("Roads"), optional=True)
        roads.setCreateByDefault(False)
        self.addParameter(roads)

    def produce(self, run: Run) -> str:
        roads = Output(run, _ROADS) if run.parameters.get(_ROADS) else None
        if roads:
            roads.protect_inputs()
            if roads.path and run.output.path and roads.path.resolve() == run.output.path.resolve():
                raise AddressingError(tr("Choose separate files for the addresses and the roads."))
        district = run.district(run.progress(0, 0.5))
        plan = rename_by_name(district, run.text("ROAD"), run.text("NAME"), run.text("COMMUNITY"))
        rows = WrittenRows(run, district, input_rules(run, district), plan.edits)
        shown = with_columns_shown(replace(plan, comparisons=()), rows.results)
        for note in shown.notes:
            run.feedback.pushInfo(note)
        run.warn(*(labelled(row.note, f"{row.old} → {row.new}") for row in shown.comparisons))
        if roads:
            run.results[_ROADS] = roads.write_like("ROADS", rows.every_row(Kind.ROADS))
        return run.output.write_like("ADDRESSES", rows.every_row(Kind.SITES))
