"""civic:sendtofield and civic:bringback"""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsProcessingOutputFolder

from ....core.editing.plan import Plan
from ....core.errors import AddressingError
from ....core.field.package import whole_area
from ....core.field.package_import import import_field_edits
from ....core.field.work_list import FOR_A_VISIT, SCOPES
from ....core.language import tr, translatable
from ....core.layers.field_work.package_export import package_folder, send_package
from ....core.layers.field_work.package_file import read_packages
from ....core.layers.main_thread import on_main_thread, tidy_on_main_thread
from ....core.layers.project.settings import read_settings
from ....core.layers.workspace.workspace import Workspace, require_book
from ..base import Algorithm
from ..document_options import parcels_of
from ..output import TEXT
from ..run import Run


class SendToField(Algorithm):
    ID = "sendtofield"
    TITLE = translatable("Send to the field")
    HELP = translatable(
        "Makes one crew's offline project for QField or Mergin Maps, in a new folder that has "
        "the crew's name. Its form gives each new point a provisional number.\n\n"
        "Its work list has the open comments, and the open findings that a “visit” can settle, "
        "or “all”, or “none”. Parcels are sent without their owners.\n\n"
        "It holds everything unless you give an area. An existing package is never replaced."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_standard()
        self.add_extent()
        self.add_text("CREW", tr("Crew"), optional=False)
        self.add_folder("FOLDER", tr("In the folder"), optional=False)
        self.add_choice("WORK_LIST", tr("Findings in the work list"), SCOPES, FOR_A_VISIT)
        self.add_source("PARCELS", tr("Parcels"), [Qgis.ProcessingSourceType.VectorPolygon])
        self.add_fields_and_book()
        self.addOutput(QgsProcessingOutputFolder("OUTPUT", tr("Package")))

    def produce(self, run: Run) -> str:
        target = package_folder(Path(run.file("FOLDER")), run.text("CREW").strip())
        district = run.district(run.progress(0, 0.3))
        area = run.area(district) or whole_area(district)
        scope, parcels = run.text("WORK_LIST") or FOR_A_VISIT, parcels_of(run).read(district)
        run.warn(*parcels.notices)
        summary = send_package(district, area, target, scope, parcels.all, run.progress(0.3, 1))
        run.feedback.pushInfo(summary)
        return str(target)


class BringBack(Algorithm):
    ID = "bringback"
    TITLE = translatable("Import field edits")
    HELP = translatable(
        "Merges crews' packages into the layers of the project, which must be set up, and saves "
        "them with their history. New points get their final numbers, and the crews' notes become "
        "comments. Importing a package again changes nothing.\n\n"
        "What needs a person's decision is listed and left for the plugin's Import or compare > "
        "Import field edits. With qgis_process, give the project as --PROJECT_PATH."
    )

    def flags(self) -> Qgis.ProcessingAlgorithmFlags:
        return super().flags() | Qgis.ProcessingAlgorithmFlag.RequiresProject

    def initAlgorithm(self, config: object = None) -> None:
        self.add_folder("FOLDER", tr("Folder"), optional=False)
        self.add_flag("PREVIEW", tr("Only list what would change"))
        self.add_output(tr("Changes"))
        self.add_number_output("UNDECIDED", tr("Number left to decide"))

    def produce(self, run: Run) -> str:
        packages = read_packages(Path(run.file("FOLDER")))
        is_preview, progress = run.flag("PREVIEW"), run.progress(0, 1)
        target = on_main_thread(partial(_Target, run, is_preview), partial(progress, 0))
        try:
            plan, questions = import_field_edits(
                target.district, packages, target.anchor, {}, run.progress(0, 0.9)
            )
            run.warn(*plan.notes)
            rows = [(old, new, note, "merged") for old, new, note, *_ in plan.comparisons]
            rows += [(q.office, q.field, f"{q.crew}: {q.why}", "undecided") for q in questions]
            columns = dict.fromkeys(("old", "new", "note", "outcome"), TEXT)
            output = run.output.write_table(columns, rows)
            if plan and not is_preview:
                on_main_thread(partial(target.save, plan), partial(progress, 0.95))
        finally:
            tidy_on_main_thread(target.close)
        run.results["UNDECIDED"] = len(questions)
        return output


class _Target:
    """The project's layers. Only `district` and `anchor` may be used off the main thread."""

    def __init__(self, run: Run, is_preview: bool) -> None:
        project, window = run.context.project(), run.window
        self._is_temporary = True
        if window is not None and window.has_workspace and window.project is project:
            # A second workspace on the same layers would record every change twice.
            self._workspace, self._is_temporary = window.workspace, False
        elif project is not None and (settings := read_settings(project)):
            require_book(project, settings)
            self._workspace = Workspace(project, settings)
        else:
            raise AddressingError(tr("Choose the road and address layers first."))
        workspace = self._workspace
        try:
            workspace.record_buffer.require_file()
            if workspace.has_unsaved and not is_preview:
                raise AddressingError(tr("Save or discard your edits first."))
            if self._is_temporary:
                workspace.load(in_background=False)
            workspace.catch_up()
            district, self.anchor = workspace.district, workspace.photo_base_file
        except AddressingError:
            self.close()
            raise
        self.district, self.revision = district.copy(), district.revision

    def save(self, plan: Plan) -> None:
        self._workspace.apply(replace(plan, revision=self.revision))
        self._workspace.save()

    def close(self) -> None:
        if self._is_temporary:
            self._workspace.close()
