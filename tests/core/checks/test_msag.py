"""Reading an MSAG, and the rate at which addresses match it."""

import pytest

from civic_addressing.core.checks.msag import Match
from civic_addressing.core.checks.msag_file import read_msag
from civic_addressing.core.errors import AddressingError


def written(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "msag.csv").write_text(text, encoding=encoding)
    return path


def test_the_rate_is_rounded_down():
    assert "97.9%" in Match(9796, 10_000).summary


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Street,Low,High,Parity,Community,ESN\nN PINE RD,1,1199,O,ALDER,101\n", "utf-8"),
        ("County MSAG\n\nstreet name;low range;high range;O/E;town;esn\nN PINE RD;1.0;1,199;odd;ALDER;101.0\n", "utf-16"),
        ("DIR,STREET,TYPE,LO,HI,OEB,MSAG_COMM,ESZ\r\nN,PINE,RD,0001,1199,o,ALDER,101\r\n,,,,,,,\r\n,Total,,1,1199,,,\r\n", "utf-8-sig"),
    ],
    ids=["plain", "spreadsheet", "parts"],
)  # fmt: skip
def test_an_msag_is_read_as_offices_save_it(tmp_path, text, encoding):
    (entry,) = read_msag(written(tmp_path, text, encoding)).entries
    assert entry.facts == ("N PINE RD", 1, 1199, 1, "ALDER", "101")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Street,Low,High\nPINE RD,one,99\n", "not a range of whole numbers"),
        ("Street,Low,High,Parity\nPINE RD,1,99,X\n", "should be O, E or B"),
        ("Street,Low,High\n,1,99\n", "street is missing"),
        ("Street,Low\nPINE RD,1\n", "high"),
        ("Address\n12-Apr Pine Rd\n", "Match a list"),
        ("Street,Low,High\n", "no rows"),
    ],
)
def test_a_row_that_cannot_be_read_is_named(tmp_path, text, cause):
    with pytest.raises(AddressingError, match=cause):
        read_msag(written(tmp_path, text))
