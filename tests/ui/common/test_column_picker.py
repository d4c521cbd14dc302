"""The dialogs that read a list let the user choose its columns."""

from civic_addressing.core.layers.project.parcel_source import parcel_source
from civic_addressing.ui.common.widgets import choose
from civic_addressing.ui.review.msag_dialog import CompareDialog

from support.csv_samples import list_file
from support.layers import rows_of


def pick(gui, picker, role, header):
    gui.wait(lambda: picker.boxes[role].count())
    choose(picker.boxes[role], header)
    picker.boxes[role].activated.emit(0)


def test_importing(gui, project, tmp_path):
    gui.choose("Import points")
    dialog = gui.dialog()
    dialog.path.setFilePath(
        str(list_file(tmp_path, "A,B,Lat,Lon\n9 Elm St,12 Pine Rd Apt 2,44.5,-69\n"))
    )
    pick(gui, dialog.columns, "full_address", "B")
    assert "12 Pine Rd, Apt 2" in dialog.columns.examples.text()
    gui.press("Import")
    (layer,) = gui.wait(lambda: list(project.mapLayers().values()))
    assert [(r["number"], r["road"], r["unit"]) for r in rows_of(layer)] == [
        (12, "Pine Rd", "Apt 2")
    ]


def test_an_msag_and_its_odd_rows(gui, tmp_path):
    compared = []
    dialog = CompareDialog(gui.office, compared.append)
    dialog.show()
    dialog.path.setFilePath(
        str(list_file(tmp_path, "Street,Low,High,Zone\nASH ST,1,9,7\nGOAT ISLAND,,,7\n"))
    )
    pick(gui, dialog.columns, "esn", "Zone")
    gui.press("Compare")
    assert gui.wait(lambda: dialog.rows.rows) == ((3, "GOAT ISLAND has no range."),)
    assert [entry.esn for entry in compared[0].entries] == ["7"]
    dialog.reject()


def test_a_list_of_owners_keeps_its_choice(town_gui, tmp_path):
    office = town_gui.office
    dialog = town_gui.open_settings("Parcels and owners")
    dialog.list.setFilePath(str(list_file(tmp_path, "Map Lot,Holder\n99-99,Al Ng\n")))
    pick(town_gui, dialog.columns, "owner", "Holder")
    town_gui.press("OK")
    town_gui.wait(lambda: office.is_ready)
    parcels = parcel_source(office.project, office.workspace.settings).read(office.district)
    assert [parcel.owner for parcel in parcels.all if parcel.id == "99-99"] == ["Al Ng"]
