"""civic:add"""

from __future__ import annotations

from dataclasses import replace
from itertools import islice

from qgis.core import Qgis, QgsFeatureRequest

from ....core.editing.addresses.given_points import edits_for_points
from ....core.editing.plan import Plan
from ....core.language import labelled, tr, translatable
from ....core.layers.reading.loading import notices_on
from ....core.layers.reading.reader import read_table
from ....core.layers.writing.layer_rows import as_cell
from ....core.model.features import Kind
from ....core.review.submission import submitted_for_review
from ..base import Algorithm
from ..document_options import use_parcels
from ..run import Run
from ..written_rows import WrittenRows, input_rules

_MOST_LOGGED = 100


class Add(Algorithm):
    ID = "add"
    TITLE = translatable("Whole rows for new addresses")
    HELP = translatable(
        "Gives the row that a click on each point would write, with the columns of the existing "
        "addresses. The number, the road, and every column that follows a rule of that layer are "
        "filled: codes, full addresses, coordinates, IDs and dates. What only a person can know "
        "stays blank. The log lists the rules.\n\n"
        "A value that a point has in a column of the same name is kept, its number and road "
        "included. Every point comes out, in order. Where no number can be given, the log says "
        "why. It also names the other road where one is in doubt. The existing addresses are not "
        "changed."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_layer("POINTS")
        self.add_standard()
        self.add_layer("ZONES", optional=True)
        self.add_layer("DRIVEWAYS", optional=True)
        self.add_source("PARCELS", tr("Parcels"), [Qgis.ProcessingSourceType.VectorPolygon])
        self.add_fields_and_book()
        self.add_output(tr("New addresses"))

    def produce(self, run: Run) -> str:
        district, addresses = run.district(run.progress(0, 0.3)), run.sources.required("ADDRESSES")
        source = run.required_input("POINTS").given_source(Kind.SITES, {})
        own = {name.casefold(): name for name in source.fields.names()}
        shared = {n: own[n.casefold()] for n in addresses.fields.names() if n.casefold() in own}
        roles = {role: shared[name] for role, name in addresses.roles.items() if name in shared}
        source = replace(source, roles=roles, statuses=addresses.statuses)
        projector = source.projector(run.context.transformContext(), district.plane)
        points = read_table(source, projector, progress=run.progress(0.3, 0.4))
        run.warn(*notices_on(source, projector, points, district))
        use_parcels(run, district)
        edits, problems = edits_for_points(district, list(points), run.progress(0.4, 0.8))
        # The log is limited, so points with no number come before those with a doubtful road.
        noted = sorted(problems, key=lambda at: bool(edits[at].values.get("number")))
        notes = (labelled(tr("Point {0}").format(at + 1), problems[at]) for at in noted)
        run.warn(*islice(notes, _MOST_LOGGED))

        rules = input_rules(run, district)
        # The number is the edit's to write, since a 0 or a -1 only stands for "none yet".
        columns = rules[Kind.SITES].rows.columns
        kept = [name for name in shared if name in columns and columns[name].role != "number"]
        cells = {
            feature.id(): {name: text for name in kept if (text := as_cell(feature[shared[name]]))}
            for feature in source.features.getFeatures(QgsFeatureRequest())
        }
        edits = [replace(e, columns=cells[fid]) for e, fid in zip(edits, points.column("fid"))]
        reviews = bool(run.settings and run.settings.review)
        plan = submitted_for_review(district, Plan("", tuple(edits)), reviews)
        rows = WrittenRows(run, district, rules, plan.edits)
        for name, rule in rules[Kind.SITES].rules(district).items():
            fit = f" ({rule.fit_text})" if rule.fit_text else ""
            run.feedback.pushInfo(labelled(name, rule.description + fit))
        return run.output.write_like("ADDRESSES", rows.added(Kind.SITES))
