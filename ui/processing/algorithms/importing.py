"""civic:import"""

from __future__ import annotations

from itertools import islice
from pathlib import Path

from qgis.core import Qgis, QgsProcessingParameterCrs

from ....core.columns.recognition.lists import ListKind, columns_from_text
from ....core.errors import AddressingError
from ....core.language import tr, translatable
from ....core.layers.field_work.survey_import import read_survey, survey_columns, survey_rows
from ..base import Algorithm
from ..run import Run

_MOST_LOGGED = 200


class Import(Algorithm):
    ID = "import"
    TITLE = translatable("Import points")
    HELP = translatable(
        "Reads a CSV file, a spreadsheet, a GPX file or a folder of geotagged photographs as "
        "points. Separators, encodings, title rows, decimal commas, degrees with "
        "minutes, and what each column holds are recognised.\n\n"
        "Latitude and longitude mean WGS 84, unless you give a geographic CRS. Columns X and "
        "Y need a CRS, which is never guessed.\n\n"
        "Every row comes out with prefix, number, suffix, road and its other columns. One that "
        "cannot be placed has no geometry. For that, or a doubtful number, civic_note and the "
        "log give the row and the cause."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_file("INPUT", tr("File"))
        self.add_folder("FOLDER", tr("Or a folder of photographs"))
        label = tr("CRS of the columns X and Y")
        self.addParameter(QgsProcessingParameterCrs("CRS", label, optional=True))
        self.add_text("SHEET", tr("Sheet of a workbook"), advanced=True)
        label = tr("Columns, where the guess is wrong (number=House; name=Street)")
        self.add_text("COLUMNS", label, advanced=True)
        self.add_output(tr("Imported"))
        self.add_number_output("UNPLACED", tr("Rows that were not placed"))

    def produce(self, run: Run) -> str:
        given = [path for name in ("INPUT", "FOLDER") if (path := run.file(name))]
        if len(given) != 1:
            raise AddressingError(tr("Choose either a file or a folder of photographs."))
        crs, typed = (
            self.parameterAsCrs(run.parameters, "CRS", run.context),
            run.parameters.get("CRS"),
        )
        if typed and isinstance(typed, str) and not crs.isValid():
            raise AddressingError(tr("“{crs}” is not a CRS.").format(crs=typed))
        context, tab = run.context.transformContext(), run.text("SHEET")
        columns = columns_from_text(run.text("COLUMNS"), ListKind.POINTS, "COLUMNS")
        survey, crs = read_survey(Path(given[0]), crs, context, tab, run.progress(0, 0.5), columns)
        notes = filter(None, map(survey.note, survey.points))
        run.warn(*survey.notices, *islice(notes, _MOST_LOGGED))
        run.feedback.pushInfo(survey.summary)
        run.results["UNPLACED"] = sum(point.xy is None for point in survey.points)
        rows = survey_rows(survey, run.progress(0.5, 1))
        return run.output.write_rows(survey_columns(survey), rows, Qgis.WkbType.Point, crs)
