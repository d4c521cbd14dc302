"""Opens each of the plugin's dialogs in turn."""

from functools import partial

from qgis.core import QgsProviderRegistry
from qgis.PyQt.QtWidgets import QApplication
from shapely import LineString

from civic_addressing.core.documents.letters.writing import Mailing
from civic_addressing.core.editing.plan import Plan
from civic_addressing.core.maintenance.moved_sites import move_options
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.discrepancies import Discrepancy
from civic_addressing.core.records.plats import Subdivision
from civic_addressing.core.remedies.choices import remedies_of
from civic_addressing.core.review.exceptions import open_findings_of
from civic_addressing.core.tracking.duplicate_addresses import Duplicate
from civic_addressing.ui.approval.agencies import AgenciesDialog
from civic_addressing.ui.approval.dialogs import APPROVE, DecisionDialog
from civic_addressing.ui.common.widgets import OfficeDialog
from civic_addressing.ui.comparing.columns import ColumnsDialog
from civic_addressing.ui.documents.letterhead import BeforeWritingDialog
from civic_addressing.ui.documents.letters import OwnerLettersDialog
from civic_addressing.ui.field.site_dialogs import SignDialog
from civic_addressing.ui.maintenance import sites, subdivisions
from civic_addressing.ui.maintenance.agencies import RecipientDialog
from civic_addressing.ui.maintenance.boundary import BoundaryDialog
from civic_addressing.ui.maintenance.discrepancies import StepDialog
from civic_addressing.ui.maintenance.sites import ReinstateDialog
from civic_addressing.ui.numbering.rules import RuleDialog
from civic_addressing.ui.review.area_signoff import AreaSignOffDialog
from civic_addressing.ui.review.dialogs import ExceptionDialog, IntervalDialog
from civic_addressing.ui.review.remedies import RemediesDialog
from civic_addressing.ui.road_naming.names_tab import AddNamesDialog, ApprovedNamesDialog
from civic_addressing.ui.road_naming.owners_tab import OwnerDialog
from civic_addressing.ui.roads.new_road import NewRoadDialog
from civic_addressing.ui.team import connection
from civic_addressing.ui.team.duplicates import DuplicatesDialog

from support import all_controls


def dialog_classes(base=OfficeDialog):
    """The plugin's dialogs, without those that others are built on."""
    # A test may make a subclass of its own, which lasts until it is collected.
    own = [each for each in base.__subclasses__() if _is_shipped(each)]
    return {leaf for each in own for leaf in dialog_classes(each)} or {base}


def _is_shipped(kind):
    return kind.__module__.startswith("civic_addressing.ui.")


def each_dialog(gui):
    """Yields each dialog while it is open, in the sample town. Some come more than once."""
    road = all_controls.sample_positions(gui)[1]
    for trigger in (*(run for _, run in all_controls.commands(gui)), *_card_actions(gui)):
        before = gui.canvas.mapTool()
        trigger()
        if gui.canvas.mapTool() not in (None, before):
            gui.click(road)
        yield from _close_in_turn(gui)
    for dialog in _second_step_dialogs(gui, road):
        dialog.show()
        yield from _close_in_turn(gui)


def _card_actions(gui):
    cards = gui.window.parts["cards"]
    for xy in all_controls.sample_positions(gui)[:2]:
        gui.open_card(xy)
        for action in cards.actions_for(cards.subject):
            yield partial(gui.office.when_ready, action.run)


def _close_in_turn(gui):
    QApplication.processEvents()
    for dialog in gui.dialogs():
        yield dialog
        dialog.reject()


def _second_step_dialogs(gui, xy):
    """Makes the dialogs that no one command opens. Add a new one of that kind here."""
    office = gui.office
    office.apply(Plan("", put=(subdivision := Subdivision(name="Larches"),)))
    district = office.district
    site = next(each for each in district.sites if each.number)
    yield AgenciesDialog(office, {})
    yield BeforeWritingDialog(office, ["name", "address", "officer"])
    yield BoundaryDialog(office)
    yield ColumnsDialog(office, office.workspace.source(Kind.SITES), print)
    yield DecisionDialog(office, APPROVE, [site])
    yield DuplicatesDialog(office, [Duplicate(site.uid, site.address, "ann")])
    finding = open_findings_of(district, [each.fid for each in district.sites])[0]
    yield ExceptionDialog(office, [finding])
    yield RemediesDialog(gui.window, finding, remedies_of(district, finding))
    yield OwnerLettersDialog(office, "Letter", Mailing("{address}"), [site], None)
    yield AreaSignOffDialog(office, gui.window.parts["review"].inspector, "")
    yield AddNamesDialog(office)
    yield NewRoadDialog(office, LineString([xy, (xy[0] + 90, xy[1] + 90)]))
    yield RuleDialog(office)
    yield RecipientDialog(office)
    yield SignDialog(office, xy)
    yield StepDialog(office, Discrepancy(), closing=True)
    yield sites.MoveDialog(office, site, xy, move_options(district, site, xy, False), False)
    yield ReinstateDialog(office, site)
    yield subdivisions.DeveloperDialog(office, subdivision)
    yield subdivisions.SubdivisionsDialog(office)
    road = district.roads_called(site.name)[0]
    yield IntervalDialog(office, road, xy)
    for make in (ApprovedNamesDialog, lambda case: OwnerDialog(case, None)):
        gui.window.parts["road_naming"].begin_renaming(road)
        yield make(gui.dialog())
    postgres = QgsProviderRegistry.instance().providerMetadata("postgres")
    # It is only listed by name, and never connected to.
    postgres.saveConnection(postgres.createConnection("dbname='listed'", {}), "listed")
    try:
        yield connection.JoinDialog(office)
        yield connection.MoveDialog(office)
    finally:
        postgres.deleteConnection("listed")
