"""The columns of address lists, MSAGs and owners' lists."""

import pytest

from civic_addressing.core.checks.msag_file import read_msag
from civic_addressing.core.columns.recognition.examples import examples_of
from civic_addressing.core.columns.recognition.listed_addresses import address_in
from civic_addressing.core.columns.recognition.lists import ListKind, columns_from_text, read_list
from civic_addressing.core.documents.parcels import read_owners
from civic_addressing.core.errors import AddressingError

from support.csv_samples import list_file

LISTS = {
    "parts": "House No,Dir,Street Name,Type\n12,N,Pine,Rd\n40,S,Oak,St\n",
    "null": "Number,Pre Dir,Street,Street Type,Post Dir\n12,N,Pine,Rd,<Null>\n40,S,Oak,St,<Null>\n",
    "whole": 'SystemID,FullStreetAddress\nv4,"12 N Pine Rd, Alder, ME 04901"\nk2,40 S Oak St\n',
    "service": "Name,Mailing Address,Service Address\nAl Hill,9 Elm St,12 N Pine Rd\nBo Lane,PO Box 4,40 S Oak St\n",
    "counted": "No.,Address\n1,12 N Pine Rd\n2,40 S Oak St\n",
    "street": "Street,Phone\n12 N Pine Rd,555-0100\n40 S Oak St,555-0101\n",
    "unnamed": "c0,c1,c2,c3,c4\n1,12,N,Pine,Rd\n2,40,S,Oak,St\n",
    "unnamed whole": "A,B\nPO Box 4,12 N Pine Rd\n9 Elm St,40 S Oak St\n",
    "no header": "12,N Pine Rd,Alder\n40,S Oak St,Alder\n",
    "titled": "Water\nprinted in May\nAcct,Premise Addr\n7,12 N Pine Rd\n8,40 S Oak St\n",
}  # fmt: skip


def addresses(sheet):
    return [address_in(sheet, row)[:2] for row in sheet.rows]


@pytest.mark.parametrize("content", LISTS.values(), ids=LISTS)
def test_a_list_of_addresses(tmp_path, content):
    sheet = read_list(list_file(tmp_path, content))
    assert addresses(sheet) == [("12", "N Pine Rd"), ("40", "S Oak St")]


def test_two_columns_of_addresses_need_a_choice_or_the_roads(tmp_path):
    path = list_file(tmp_path, "A,B\n9 Elm St,12 Pine Rd\n7 Fir Ln,40 Oak St\n")
    assert read_list(path).columns == {}
    chosen = columns_from_text("full_address=b", ListKind.ADDRESSES, "COLUMNS")
    assert examples_of(read_list(path, chosen=chosen), ListKind.ADDRESSES) == [
        "12 Pine Rd",
        "40 Oak St",
    ]
    assert read_list(path, roads=["Pine Road", "Oak St"]).columns == {"full_address": 1}
    with pytest.raises(AddressingError, match="no column headed “C”"):
        read_list(path, chosen={"number": "C"})
    with pytest.raises(AddressingError, match="COLUMNS names the role house"):
        columns_from_text("house=A", ListKind.ADDRESSES, "COLUMNS")


def test_a_direction_before_the_number_is_its_prefix(tmp_path):
    sheet = read_list(list_file(tmp_path, "Prefix,Number,Street\nN,8780,Elm Dr\nW,120,Oak St\n"))
    assert addresses(sheet) == [("N 8780", "Elm Dr"), ("W 120", "Oak St")]


@pytest.mark.parametrize(
    "header",
    [
        "STREET_PREFIX_DIRECTIONAL,STREET_NAME,LOW_HOUSE_NUMBER,HIGH_HOUSE_NUMBER,O/E,COMMUNITY_NAME,ESN",
        "c0,c1,c2,c3,c4,c5,c6",
    ],
)
def test_an_msag(tmp_path, header):
    rows = "N,ASH ST,1,99,O,ALDER,12\nS,ASH ST,100,198,E,ALDER,12\n,FIR LN,1,40,B,BIRCH,14\n"
    assert [
        entry[1:7] for entry in read_msag(list_file(tmp_path, f"{header}\n{rows}")).entries
    ] == [
        ("N ASH ST", 1, 99, 1, "ALDER", "12"),
        ("S ASH ST", 100, 198, 0, "ALDER", "12"),
        ("FIR LN", 1, 40, None, "BIRCH", "14"),
    ]


def test_odd_rows_are_listed_and_the_rest_is_read(tmp_path):
    content = "Street,Low,High\nASH ST,1,99\nGOAT ISLAND,,\nFIR LN,9,1\n"
    causes = ["no range", "is above"]
    msag = read_msag(list_file(tmp_path, content))
    assert [entry.street.upper() for entry in msag.entries] == ["ASH ST"]
    assert [row for row, _ in msag.odd_rows] == list(range(3, 3 + len(causes)))
    assert all(cause in text for cause, (_, text) in zip(causes, msag.odd_rows))


@pytest.mark.parametrize(
    "header",
    [
        "PIN,OwnerName1,FullStreetAddress,OwnerAddress1,OwnerCity,OwnerState,OwnerZip,Owner Phone 1",
        "Parcel,Owner,SITUS_ADDR,MAIL_ADD1,City,State,Zip,Tel",
        "c0,c1,c2,c3,c4,c5,c6,c7",
    ],
)
def test_a_parcels_own_address_is_told_from_its_owners(tmp_path, header):
    rows = "4-12,Ash LLC,12 Pine Rd,PO Box 9,Boston,MA,02101,555-0100\n"
    rows += "4-13,Bo Ng,14 Pine Rd,14 Pine Rd,Alder,ME,04901,555-0101\n"
    (first, _), _ = read_owners(list_file(tmp_path, f"{header}\n{rows}"))
    assert first[:3] == ("4-12", "Ash LLC", "PO Box 9\nBoston MA 02101")
    assert first.address == "12 Pine Rd"


def test_a_site_address_in_parts(tmp_path):
    content = "Owner,SITUS_NUM,SITUS_DIR,SITUS_STREET,Mailing\nAl,12,N,Pine Rd,9 Elm St\n"
    (parcel,), _ = read_owners(list_file(tmp_path, content))
    assert (parcel.address, parcel.mailing) == ("12 N Pine Rd", "9 Elm St")


def test_a_name_in_another_script_does_not_spoil_the_accents(tmp_path):
    lines = [
        "Addr_No,DIRPRE,ROADNAME,ROADTYPE,LV_APT,Community,ZIP",
        "205,N,長安大街,St,,White Sulphur Springs,59645",
        "12,,Côté,Rd,2,Martinsdale,59053",
        "1340,S,Main,Ave,,Ringling,05964",
    ]
    (path := tmp_path / "list.csv").write_text("\n".join(lines), encoding="utf-8")
    sheet = read_list(path)
    assert [sheet.text(row, "base_name") for row in sheet.rows] == ["長安大街", "Côté", "Main"]
