import pytest

from civic_addressing.core.documents.letters.templates import fill
from civic_addressing.core.errors import AddressingError

VALUES = {"address": "19 Pine Rd", "old_address": "", "effective_date": "May 1", "lot": "7"}


def test_a_paragraph_with_nothing_to_fill_in_is_left_out():
    body = fill("It is {address}.\n\n{old_address} is now {address}.\n\nLot {lot}.", VALUES)
    assert [paragraph.text for paragraph in body] == ["It is 19 Pine Rd.", "Lot 7."]


@pytest.mark.parametrize(
    ("template", "lost"),
    [
        ("Hello.\n\n{old_address} is now {address}.", "address"),
        ("It is {address}.\n\nStop using {Old address} on {effective_date}.", "effective_date"),
    ],
)
def test_a_letter_never_loses_its_address_or_its_date(template, lost):
    with pytest.raises(AddressingError, match=f"19 Pine Rd .* {{{lost}}}, because {{old_address}}"):
        fill(template, VALUES)
