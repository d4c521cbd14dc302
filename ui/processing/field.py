"""civic:sendtofield and civic:bringback"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputFolder,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsProject,
)

from ...core.errors import AddressingError
from ...core.field.bring_back import bring_back
from ...core.field.package import everywhere
from ...core.language import tr
from ...core.layers.package_file import read_packages
from ...core.layers.sending import package_folder, send_package
from ...core.layers.settings import read_settings
from ...core.layers.workspace import Workspace
from .base import Algorithm
from .run import TEXT, Run

_FOLDER = Qgis.ProcessingFileParameterBehavior.Folder


class SendToField(Algorithm):
    ID = "sendtofield"

    def displayName(self) -> str:
        return tr("Send to the field")

    def shortHelpString(self) -> str:
        return tr(
            "Makes one crew's offline project for QField or Mergin Maps, in a new folder that has "
            "the crew's name. Its form gives each new point a provisional number.\n\n"
            "It holds everything unless you give an area. An existing package is never replaced."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_standard()
        for parameter in (
            QgsProcessingParameterExtent("EXTENT", tr("Only this area"), optional=True),
            QgsProcessingParameterString("CREW", tr("Crew")),
            QgsProcessingParameterFile("FOLDER", tr("In the folder"), _FOLDER),
        ):
            self.addParameter(parameter)
        self.add_fields_and_book()
        self.addOutput(QgsProcessingOutputFolder("OUTPUT", tr("Package")))

    def produce(self, run: Run) -> str:
        target = package_folder(Path(run.get("File", "FOLDER")), run.get("String", "CREW").strip())
        district = run.district(run.progress(0, 0.3))
        area = run.area(district) or everywhere(district)
        run.feedback.pushInfo(send_package(district, area, target, run.progress(0.3, 1)))
        return str(target)


class BringBack(Algorithm):
    ID = "bringback"

    def displayName(self) -> str:
        return tr("Bring back from the field")

    def shortHelpString(self) -> str:
        return tr(
            "Merges crews' packages into the layers of the project, which must be set up, and "
            "saves them with their history. New points get their final numbers. Bringing a package "
            "back again changes nothing.\n\n"
            "What needs a person's decision is listed and left for Bring back in the plugin's "
            "menu. With qgis_process, give the project as --PROJECT_PATH."
        )

    def flags(self) -> Any:
        kinds = Qgis.ProcessingAlgorithmFlag
        return super().flags() | kinds.NoThreading | kinds.RequiresProject

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(QgsProcessingParameterFile("FOLDER", tr("Folder"), _FOLDER))
        label = tr("Only list what would change")
        self.addParameter(QgsProcessingParameterBoolean("PREVIEW", label, False))
        self.add_output(tr("Changes"))
        self.addOutput(QgsProcessingOutputNumber("UNDECIDED", tr("Number left to decide")))

    def produce(self, run: Run) -> str:
        packages = read_packages(Path(run.get("File", "FOLDER")))
        is_preview = run.get("Boolean", "PREVIEW")
        with self._workspace(run.context.project()) as workspace:
            workspace.keeper.require_file()
            if workspace.has_unsaved and not is_preview:
                raise AddressingError(tr("Save or discard your edits first."))
            district, anchor = workspace.district, workspace.photo_anchor
            revision = district.revision
            plan, questions = bring_back(district, packages, anchor, {}, run.progress(0, 0.9))
            for note in plan.notes:
                run.feedback.pushWarning(note)
            rows = [(old, new, note, "merged") for old, new, note, *_ in plan.comparisons]
            rows += [(q.office, q.field, f"{q.crew}: {q.why}", "undecided") for q in questions]
            output = run.write_rows(
                dict.fromkeys(("old", "new", "note", "outcome"), TEXT),
                ((None, row) for row in rows),
                Qgis.WkbType.NoGeometry,
                QgsCoordinateReferenceSystem(),
            )
            if plan and not is_preview:
                if workspace.district is not district or district.revision != revision:
                    problem = tr("The layers were edited while this was worked out. Try again.")
                    raise AddressingError(problem)
                workspace.apply(plan)
                workspace.save()
        run.results["UNDECIDED"] = len(questions)
        return output

    @contextmanager
    def _workspace(self, project: QgsProject | None) -> Iterator[Workspace]:
        """The window's, if it has one: a second would record every change twice."""
        office = self.provider().office
        if office is not None and office.workspace is not None and office.project is project:
            yield office.workspace
            return
        if project is None or not (settings := read_settings(project)):
            raise AddressingError(tr("Choose the road and address layers first."))
        workspace = Workspace(project, settings)
        try:
            workspace.load(in_background=False)
            yield workspace
        finally:
            workspace.close()
