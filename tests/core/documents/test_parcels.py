"""Matching sites to their parcels, owners and old addresses."""

import pytest

from civic_addressing.core.documents.conversion_roll import postal_order, roll
from civic_addressing.core.documents.parcels import Parcel, Parcels, parcel_from, read_owners
from civic_addressing.core.errors import AddressingError

from support.districts import PINE, district, house
from support.documents import lot


def test_old_addresses_sort_by_route_and_box_as_numbers():
    ordered = [
        "RR 1 Box 9", "R.R. #1, Box 10", "RFD 1 Box 10A", "Rt 1 Box 10-B", "Rural Route 1 Box 100",
        "RR2 Bx 3", "RR 10 Box 1", "HC 61 Box 2", "HCR 70 Box 1", "PO Box 7", "P.O. Box 12",
        "9 Elm St", "12 Elm St", "3 Route 9", "",
    ]  # fmt: skip
    backwards = ordered[::-1]
    assert sorted(backwards, key=postal_order) == ordered


def test_a_site_finds_its_lot_by_id_then_place_then_address():
    listed = Parcel("7-1", "Listed", address="55 Pine Road")
    parcels = Parcels([lot("R04-012", 100), lot("5", 200), lot("6", 300), lot("8", 310), listed])

    def lots(site):
        return [parcel.id for parcel in parcels.of(site).parcels]

    assert lots(house(1, 200, 20, parcel="r4 12")) == ["R04-012"]
    assert lots(house(1, 200, 20)) == ["5"] and lots(house(55, 900, 20)) == ["7-1"]
    assert parcels.of(house(1, 305, 20)) == ([], "It matches several lots: 6, 8.")
    assert "9-9" in parcels.of(house(1, 900, 20, parcel="9-9")).problem


def test_a_new_owner_in_the_list_is_not_written_to_at_the_old_owners_address():
    parcels = Parcels([lot("1", 100, "Seller")], [Parcel("001", "Buyer")])
    assert [(p.owner, p.mailing) for p in parcels.at((100, 20))] == [("Buyer", "")]


def test_a_list_keeps_postcodes_and_never_reads_telephones(tmp_path):
    (path := tmp_path / "owners.csv").write_text(
        "Map;Lot;Last Name;First Name;RR;Box;City;State;ZIP;Phone\n4;12;Ng;Al;2;14;Alder;ME;4001;555-0100\n"
    )
    mailing = "RR 2 Box 14\nAlder ME 04001"
    assert read_owners(path)[0] == [Parcel("4-12", "Al Ng", mailing, None, "RR 2 Box 14", "", "Ng")]
    path.write_text("Owner,Phone\nAl,555\n")
    with pytest.raises(AddressingError, match=r"cannot be matched.*Owner, Phone"):
        read_owners(path)
    assert parcel_from({"city": "Alder"}).mailing == ""


@pytest.mark.parametrize(
    ("postcode", "old"), [("04001", "RR 2 Box 9"), ("4001", "RR 2 Box 9"), ("04901", "")]
)
def test_an_owners_route_in_another_town_is_not_the_propertys_old_address(postcode, old):
    place = district([PINE], [house(1, 40, 20, postcode=postcode)])
    owner = Parcel(owner="Cole", mailing="RR 2 Box 9\nAlder, ME 04001-1234", address="1 Pine Rd")
    (entry,), _ = roll(place, place.sites, Parcels([], [owner]))
    assert entry.old_address == old
