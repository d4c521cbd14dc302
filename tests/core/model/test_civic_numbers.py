import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.civic_numbers import (
    StreetForm,
    listed_number,
    number_of,
    read_number,
    street_form,
)
from civic_addressing.core.model.features import Site


@pytest.mark.parametrize(
    ("text", "label", "numbers"),
    [
        ("n12 w4509", "N12W4509", [4509]),
        ("N 8780", "N8780", [8780]),
        ("112-09", "112-09", [11209]),
        ("112–09A", "112-09A", [11209]),
        ("75-6214", "75-6214", [6214]),
        ("98-020", "98-020", [20]),
        ("204-06", "204-206", [204, 206]),
        ("99-103", "99-103", [99, 101, 103]),
        ("55; 61", "55;61", [55, 61]),
        ("55 & 57", "55;57", [55, 57]),
        ("113-115-117", "113;115;117", [113, 115, 117]),
        ("1,204", "1204", [1204]),
        ("12bis", "12 BIS", [12]),
        ("Mile Marker 327.5", "Milepost 327.5", [327]),
        ("km 10", "Kilometre 10", [10]),
    ],
)
def test_each_form_is_read(text, label, numbers):
    form = StreetForm(two_parts=label.startswith(("75-", "98-")))
    read = listed_number(text, form)
    assert (read.label, list(read.numbers)) == (label, numbers)
    assert listed_number(label, form) == read


@pytest.mark.parametrize(
    ("street", "number"),
    [
        (["112-30", "112-50"], 11230),
        (["112-30", "114-11", "118-05"], 11230),
        (["112-30"], 112),
        (["112-30", "132-34", "9-10"], 112),
        (["112-30", "112-31", "110", "114", "116"], 112),
    ],
)
def test_the_street_tells_two_parts_from_a_run(street, number):
    assert read_number("112-30", street_form(street)).number == number


@pytest.mark.parametrize("text", ["457-10", "4-1203"])
def test_two_parts_that_nothing_explains_are_refused_in_a_list(text):
    with pytest.raises(AddressingError, match="may be a run"):
        listed_number(text)


@pytest.mark.parametrize(
    ("text", "number", "prefix"),
    [("121-121", 121, ""), ("112-30", 112, ""), ("112-30", 11230, "112-"), ("0246", 246, "0")],
)
def test_a_sites_number_tells_how_its_text_was_read(text, number, prefix):
    assert number_of(Site(1, number=number, number_text=text)).prefix == prefix
