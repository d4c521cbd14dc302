"""An MSAG and an old-address list read the same in every form that a survey does."""

import pytest

from civic_addressing.core.checks.msag_file import Entry, read_msag
from civic_addressing.core.documents.parcels import Parcel, Parcels, read_owners
from civic_addressing.core.formats.sheet_writer import write_sheet

from support.csv_samples import list_file
from support.districts import house

MSAG = (
    "Street,Low,High,Parity,Community,ESN\nCôte Rd,1,99,O,Alder,101\nPine Rd,2,1200,E,Alder,102\n"
)
OLD = (
    "Map Lot,Owner,Old Address,New Address\n"
    "R4-12,Ré,RR 1 Box 5,12A Côte Rd\nR4-13,Bo,RR 2 Box 9,535½ Pine Rd\n"
)
OTHER_HEADERS = {
    MSAG: " ROAD_NAME,Low No.,high range,odd/even,MSAG Community,esz",
    OLD: "PARCEL_ID, Owner Name,former address,SITE ADDRESS",
}
FORMS = {
    "clean": lambda text: text,
    "excel": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "windows": lambda text: text.encode("cp1252"),
    "unicode": lambda text: text.replace(",", "\t").encode("utf-16"),
    "semicolons": lambda text: text.replace(",", ";").replace("1200", "1 200,0"),
    "titles and gaps": lambda text: "Town list, May\n\n" + text.replace("\n", "\n,,,\n"),
    "other header": lambda text: OTHER_HEADERS[text] + text[text.index("\n") :],
    "workbook": None,
}


def in_form(tmp_path, text, form):
    if form:
        return list_file(tmp_path, form(text))
    header, *rows = (line.split(",") for line in text.splitlines())
    cells = [[int(cell) if cell.isdigit() else cell for cell in row] for row in rows]
    write_sheet(tmp_path / "list.xlsx", header, cells)
    return tmp_path / "list.xlsx"


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_an_msag(tmp_path, form):
    entries = read_msag(in_form(tmp_path, MSAG, form)).entries
    assert [entry._replace(row=0) for entry in entries] == [
        Entry(0, "Côte Rd", 1, 99, 1, "Alder", "101"),
        Entry(0, "Pine Rd", 2, 1200, 0, "Alder", "102"),
    ]


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_an_old_address_list(tmp_path, form):
    assert read_owners(in_form(tmp_path, OLD, form))[0] == [
        Parcel("R4-12", "Ré", old_address="RR 1 Box 5", address="12A Côte Rd"),
        Parcel("R4-13", "Bo", old_address="RR 2 Box 9", address="535½ Pine Rd"),
    ]


@pytest.mark.parametrize(
    ("typed", "number", "suffix"),
    [("535 1/2", 535, "½"), ("535½", 535, "1/2"), ("12-a", 12, "A"), ("204 – 206", 204, "-206")],
)
def test_a_number_however_it_is_typed(tmp_path, typed, number, suffix):
    path = list_file(tmp_path, f"Owner,New Address,Address\nRé,{typed} Pine Road,{typed} Pine Rd\n")
    match = Parcels(read_owners(path)[0]).of(house(number, 0, 0, suffix=suffix))
    assert [parcel.owner for parcel in match.parcels] == ["Ré"]


def test_a_doubtful_number_names_its_row(tmp_path):
    msag = read_msag(list_file(tmp_path, MSAG.replace("1200", "1.200")))
    ((row, cause),) = msag.odd_rows
    assert len(msag.entries) == 1 and row == 3 and "1.200" in cause
