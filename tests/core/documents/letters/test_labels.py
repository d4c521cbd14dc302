"""Who gets a mailing label."""

import shapely

from civic_addressing.core.documents.document import Letterhead
from civic_addressing.core.documents.letters.labels import LabelRequest, label_table, mailing_labels
from civic_addressing.core.documents.parcels import Parcels

from support.districts import PINE, district, house
from support.documents import lot

HEAD = Letterhead(community="Alder", state="ME", postcode="04001")
SITES = [
    house(1, 100, 20),
    house(1, 100, 20, unit="Apt 1"),
    house(1, 100, 20, unit="Apt 2"),
    house(3, 200, 20),
    house(5, 300, 20, site_type="Vacant lot"),
    house(7, 400, 20, status="retired"),
]
LOTS = [
    lot("1", 100, "NG AL B", "PO Box 4\nBoston MA 02108"),
    lot("3", 200, "NG AL B", "P.O. Box 4\nBoston, MA 02108"),
    lot("5", 300, "LI BO", ""),
    lot("7", 400, "Bare Land LLC"),
    lot("9", 900, "Far Land LLC"),
]


def test_occupants_get_one_for_each_unit_and_none_on_an_empty_lot():
    labels, (omission,) = mailing_labels(
        district([PINE], SITES), Parcels(), LabelRequest(False), HEAD
    )
    assert [label.text for label in labels] == [
        f"Resident\n{street}\nAlder, ME 04001"
        for street in ("1 Pine Rd, Apt 1", "1 Pine Rd, Apt 2", "3 Pine Rd")
    ]
    assert omission.subject == "5 Pine Rd"


def test_each_owner_in_an_area_gets_one_even_with_no_address_there():
    wanted = LabelRequest(True, range(1, 7), shapely.box(0, 0, 500, 100))
    labels, (omission,) = mailing_labels(district([PINE], SITES), Parcels(LOTS), wanted, HEAD)
    assert label_table(labels).rows == [
        ("NG AL B", "Al B. Ng", "PO Box 4", "", "Boston", "MA", "02108"),
        ("Bare Land LLC", "Property Owner", "RR 1 Box 1", "", "Alder", "ME", "04001"),
    ]
    assert omission.reason == "Its owner has no mailing address."
