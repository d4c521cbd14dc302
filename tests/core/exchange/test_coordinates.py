"""Reading the coordinates, lengths and numbers of a survey."""

import random
from contextlib import suppress

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.coordinates import read_degrees, read_length
from civic_addressing.core.model.address_lines import read_address
from civic_addressing.core.model.civic_numbers import listed_number, read_number


@pytest.mark.parametrize(
    "text",
    ["5351/2", "535.5", "1.204", "12-Apr", "Jan-12", "2026/01/02", "12,14", "-3", "0", "1E+05"],
)
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(AddressingError, match="“"):
        listed_number(text)


@pytest.mark.parametrize("text", ["44.5 E", "-44.5 N", "44.5 30", "91", "nan", "44.5.1", "N44S"])
def test_doubtful_latitudes_are_refused(text):
    with pytest.raises(AddressingError, match="not a latitude"):
        read_degrees(text, True)


def test_lengths():
    assert {read_length(t) for t in ("460 250,5", "460,250.5", "460.250,5", "460250.5")} == {
        460250.5
    }
    with pytest.raises(AddressingError, match="thousands"):
        read_length("460,250")


def test_fuzzed_text_is_read_or_refused():
    chance = random.Random(8)
    bits = [*"0123456789" * 2, *" -–/.,½¼°'\"NSEWdmA#&\n²٣é", "1/2", " to ", "e9"]
    read = 0
    for _ in range(20_000):
        text = "".join(chance.choices(bits, k=chance.randrange(9)))
        read_number(text), read_address(text)[:2]
        with suppress(AddressingError):
            assert abs(read_degrees(text, True)) <= 90
        with suppress(AddressingError):
            assert abs(read_length(text)) < float("inf")
        with suppress(AddressingError):
            number = listed_number(text)
            read += 1
            assert listed_number(number.label) == number
    assert read > 1000
