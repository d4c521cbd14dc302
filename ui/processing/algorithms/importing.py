"""civic:import"""

from __future__ import annotations

from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ....core.errors import AddressingError
from ....core.language import tr
from ....core.layers.field_work.survey_import import read_survey, survey_columns, survey_rows
from ..base import Algorithm
from ..run import Run

_MOST_LOGGED = 200


class Import(Algorithm):
    ID = "import"

    def displayName(self) -> str:
        return tr("Import points")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a CSV file, a spreadsheet, a GPX file or a folder of geotagged photographs as "
            "points. Separators, encodings, title rows, header spellings, decimal commas, and "
            "degrees with minutes are recognised.\n\n"
            "Latitude and longitude mean WGS 84, unless you give a geographic CRS. Columns X and "
            "Y need a CRS, which is never guessed.\n\n"
            "Every row comes out with prefix, number, suffix, road and its other columns. One that "
            "cannot be placed has no geometry. For that, or a doubtful number, civic_note and the "
            "log give the row and the cause."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        folder = Qgis.ProcessingFileParameterBehavior.Folder
        for parameter in (
            QgsProcessingParameterFile("INPUT", tr("File"), optional=True),
            QgsProcessingParameterFile(
                "FOLDER", tr("Or a folder of photographs"), folder, optional=True
            ),
            QgsProcessingParameterCrs("CRS", tr("CRS of the columns X and Y"), optional=True),
        ):
            self.addParameter(parameter)
        self.add_advanced(
            QgsProcessingParameterString("SHEET", tr("Sheet of a workbook"), optional=True)
        )
        self.add_output(tr("Imported"))
        self.addOutput(QgsProcessingOutputNumber("UNPLACED", tr("Rows that were not placed")))

    def produce(self, run: Run) -> str:
        given = [path for name in ("INPUT", "FOLDER") if (path := run.get("File", name))]
        if len(given) != 1:
            raise AddressingError(tr("Choose either a file or a folder of photographs."))
        crs = run.get("Crs", "CRS")
        if (
            run.parameters.get("CRS")
            and isinstance(run.parameters["CRS"], str)
            and not crs.isValid()
        ):
            raise AddressingError(tr("“{crs}” is not a CRS.").format(crs=run.parameters["CRS"]))
        context, tab = run.context.transformContext(), run.get("String", "SHEET")
        survey, crs = read_survey(Path(given[0]), crs, context, tab, run.progress(0, 0.5))
        notes = filter(None, map(survey.note, survey.points))
        for text in (*survey.notices, *islice(notes, _MOST_LOGGED)):
            run.feedback.pushWarning(text)
        run.feedback.pushInfo(survey.summary)
        run.results["UNPLACED"] = sum(point.xy is None for point in survey.points)
        rows = survey_rows(survey, run.progress(0.5, 1))
        return run.write_rows(survey_columns(survey), rows, Qgis.WkbType.Point, crs)
