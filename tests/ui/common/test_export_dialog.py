"""The dialog that every export shares."""

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.formats.sheet_writer import write_sheet
from civic_addressing.core.layers.project.parcel_source import parcel_source
from civic_addressing.core.omissions import Omission, PreparedExport, in_force_part, log_lines
from civic_addressing.ui.common.export_dialog import ExportDialog

from support.districts import district, house, road


class Listing(ExportDialog):
    KEY = "listing"

    def __init__(self, office, omissions=(), problem=""):
        super().__init__(office, "Listing")
        self.omissions, self.fault = omissions, problem
        self.ask_proposed()
        self.ask_where("listing.csv", "*.csv")
        self.show()

    def preparing(self):
        def prepare(place, progress):
            if self.fault:
                raise AddressingError(self.fault)
            rows = [(site.address,) for site in place.sites]
            return PreparedExport(
                "A list.", self.omissions, lambda to, _: write_sheet(to, ["a"], rows)
            )

        return prepare


def test_with_nothing_to_list_one_press_writes(town_gui, tmp_path):
    Listing(town_gui.office).asked["path"].setFilePath(str(tmp_path / "mine.csv"))
    town_gui.press("Export")
    town_gui.wait(lambda: not town_gui.dialogs())
    assert len((tmp_path / "mine.csv").read_text().splitlines()) > 10
    assert "Saved as mine.csv" in town_gui.iface.messages()
    assert Listing(town_gui.office).path == tmp_path / "mine.csv"


def test_the_list_comes_before_the_file_and_a_change_voids_it(town_gui, tmp_path):
    dialog = Listing(town_gui.office, [Omission("left out", "12 Pine Rd", "It has no place.")])
    dialog.asked["path"].setFilePath(str(path := tmp_path / "mine.csv"))
    town_gui.press("Export")
    town_gui.wait(dialog.table.isVisible)
    assert dialog.summary.text() == "A list. Left out: 1." and not path.exists()
    dialog.asked["proposed"].click()
    assert not dialog.table.isVisible()
    town_gui.press("Export")
    town_gui.wait(dialog.table.isVisible)
    town_gui.press("Continue anyway")
    town_gui.wait(lambda: not town_gui.dialogs())
    assert path.exists()


def test_a_failure_is_shown_in_the_dialog(town_gui):
    dialog = Listing(town_gui.office, problem="No roads.")
    town_gui.press("Export")
    assert town_gui.wait(dialog.problem.text) == "No roads."
    assert dialog.accept_button.isEnabled()


@pytest.mark.parametrize(("with_proposed", "numbers", "listed"), [(0, [1], 1), (1, [1, 3], 0)])
def test_proposals_stay_out_unless_asked_for(with_proposed, numbers, listed):
    sites = [house(1, 9, 9), house(3, 19, 9, status="proposed"), house(5, 29, 9, status="retired")]
    place, omissions = in_force_part(
        district([road("Pine Rd", (0, 0), (99, 0))], sites), with_proposed
    )
    assert place.sites.column("number") == numbers
    line = "Left out: It is proposed, and not yet approved. (3 Pine Rd)"
    assert log_lines(omissions) == [line] * listed


def test_chosen_files_are_found_after_the_project_is_saved_elsewhere(town_gui, project, tmp_path):
    office, owners = town_gui.office, tmp_path / "owners.csv"
    Listing(office).asked["path"].setFilePath("mine.csv")
    town_gui.press("Export")
    town_gui.wait(lambda: not town_gui.dialogs())
    town_gui.open_settings("Parcels and owners").list.setFilePath(str(owners))
    town_gui.press("OK")
    town_gui.wait(lambda: office.is_ready)
    (tmp_path / "other").mkdir()
    assert project.write(str(tmp_path / "other/town.qgs"))
    assert Listing(office).path == tmp_path / "mine.csv"
    assert str(owners) not in (tmp_path / "other/town.qgs").read_text()
    assert project.read(str(tmp_path / "other/town.qgs"))
    town_gui.wait(lambda: office.is_ready)
    assert Listing(office).path == tmp_path / "mine.csv"
    assert parcel_source(project, office.workspace.settings).list_path == str(owners)
