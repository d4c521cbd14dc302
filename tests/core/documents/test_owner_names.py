"""How an owner is greeted."""

import pytest

from civic_addressing.core.documents.owner_names import OwnerNames
from civic_addressing.core.documents.parcels import Parcel

UNKNOWN = "Property Owner"


def greeted(name, others=(), **values):
    parcel = Parcel(owner=name, **values)
    return OwnerNames([parcel, *(Parcel(owner=other) for other in others)]).salutation(parcel)


@pytest.mark.parametrize(
    ("name", "salutation"),
    [
        ("SMITH JOHN E", "John E. Smith"),
        ("SMITH JOHN", "John Smith"),
        ("SMITH, JOHN", "John Smith"),
        ("SMITH JOHN E JR", "John E. Smith Jr."),
        ("SMITH JR., JOHN E.", "John E. Smith Jr."),
        ("SMITH JOHN E III", "John E. Smith III"),
        ("SMITH JOHN E & MARY A", "John E. and Mary A. Smith"),
        ("SMITH JOHN AND SMITH MARY", "John and Mary Smith"),
        ("SMITH JOHN E & JONES MARY A", "John E. Smith and Mary A. Jones"),
        ("SMITH JOHN E ET AL", "John E. Smith"),
        ("SMITH MARY (LIFE ESTATE)", "Mary Smith"),
        ("MCDONALD-O'BRIEN ANNE", "Anne McDonald-O'Brien"),
        ("VAN DYKE PETER", "Peter Van Dyke"),
        ("CÔTÉ ÉLISE", "Élise Côté"),
        ("LE MINH", "Minh Le"),
        ("SMITH JOHN & MARY ANN", UNKNOWN),
        ("SMITH J EDWARD", UNKNOWN),
        ("SMITH JOHN & MARY & TOM", UNKNOWN),
        ("SMITH JOHN C/O JONES", UNKNOWN),
        ("SMITH", UNKNOWN),
        ("SMITH JOHN E ESTATE OF", UNKNOWN),
        ("SMITH JOHN HEIRS", UNKNOWN),
        ("ACME HOLDINGS LLC", UNKNOWN),
        ("158 LARKSPUR", UNKNOWN),
        ("TOWN OF ALDER", UNKNOWN),
        ("HARVARD COLLEGE", UNKNOWN),
        ("", UNKNOWN),
        ("SMITH FAMILY TRUST", "Trustee"),
        ("SMITH JOHN E TRUSTEE", "Trustee"),
        ("SMITH JOHN & MARY TRS", "Trustee"),
    ],
)
def test_a_name_in_a_list_with_surnames_first(name, salutation):
    assert greeted(name, ["DOE JANE A", "ROE RICHARD B"]) == salutation


@pytest.mark.parametrize(
    ("name", "salutation"),
    [
        ("JANE DOE", "Jane Doe"),
        ("Jane van der Berg", "Jane van der Berg"),
        ("JOHN & MARY SMITH", "John and Mary Smith"),
        ("MR JOHN SMITH JR", "Mr. John Smith Jr."),
        ("Smith, John", "John Smith"),
    ],
)
def test_a_name_in_a_list_with_given_names_first(name, salutation):
    assert greeted(name, ["JANE A DOE", "RICHARD B ROE"]) == salutation


def test_an_order_that_nothing_shows_is_not_guessed():
    assert greeted("JAMES HENRY", ["DOE JANE"]) == UNKNOWN
    assert greeted("JAMES HENRY", surname="HENRY") == "James Henry"


def test_a_long_list_tells_a_business_from_a_person_by_its_given_names():
    others = [f"{a}{b}SON JOHN E" for a in "BCDFGHJKLM" for b in "AEIOUYRWXZ"]
    assert greeted("SMITH JOHN", others) == "John Smith"
    assert greeted("DUNKIN DONUTS", others) == UNKNOWN
