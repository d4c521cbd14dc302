"""Lists as their owners save them, and the rates that they get."""

import pytest

from civic_addressing.core.columns.recognition.lists import read_list
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.formats.sheet_writer import write_sheet
from civic_addressing.core.matching.lists import match_list

from support.csv_samples import list_file
from support.districts import district, house, ranged, road

RANGED = [ranged("N Pine Rd", (0, 0), (500, 0), 1, 100)]
HOUSES = [house(n, 5 * n, 20, "N Pine Rd", community="Alder", esn="7") for n in (11, 101)]


def matched(tmp_path, text, roads=RANGED, houses=HOUSES):
    return match_list(district(roads, houses), read_list(list_file(tmp_path, text)))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Account,Service Address", '1,"{} N Pine Rd, Alder, ME 04901"'),
        ("Street,City", "{} North Pine Road,Alder"),
        ("House No;Street;Town", "{}.0;N Pine Rd;Alder"),
        ("TN,HNO,HNS,PRD,STN,STS,POD,MCN,ESN", "2075550100,{:010},,N,PINE,RD,,ALDER,00007"),
        ("", "{} N Pine Rd"),
    ],
)
def test_a_list_in_one_column_or_several(tmp_path, header, row):
    result = matched(tmp_path, "\n".join([header, *map(row.format, (11, 13, 101, 301))]))
    assert [match.kind for match in result.matches] == ["point", "range", "point", "none"]
    assert result.rates.percentages == {"MATCH_RATE": 25, "POINT_RATE": 50, "RANGE_RATE": 50}


def test_a_workbook(tmp_path):
    write_sheet(tmp_path / "a.xlsx", ["Number", "Street"], [[11, "N Pine Rd"], [13, "N Pine Rd"]])
    result = match_list(district(RANGED, HOUSES), read_list(tmp_path / "a.xlsx"))
    assert [match.kind for match in result.matches] == ["point", "range"]


def test_what_cannot_be_compared_has_no_rate(tmp_path):
    text = "Address\n11 N Pine Rd\nPO Box 4\n"
    rates = matched(tmp_path, text, roads=[road("N Pine Rd", (0, 0), (500, 0))]).rates
    assert (rates.point_rate, rates.range_rate, rates.match_rate) == (1, None, 1)
    assert "Ranges: not compared" in rates.lines[1] and rates.lines[2].endswith(": 1.")
    rates = matched(tmp_path, text, houses=[]).rates
    assert (rates.point_rate, rates.range_rate) == (None, 1)
    assert matched(tmp_path, "Address\nPO Box 4\n").rates.match_rate is None


def test_doubtful_matches_are_counted_apart(tmp_path):
    houses = [*HOUSES, HOUSES[0]._replace(unit="1")]
    rates = matched(tmp_path, "Address\n11 N Pine Rd #1\n11 N Pine Rd #9\n", houses=houses).rates
    assert (rates.on_points, rates.doubtful) == (2, 1) and "1 are doubtful" in rates.lines[2]


def test_the_rate_is_rounded_down(tmp_path):
    rates = matched(tmp_path, "Address\n11 N Pine Rd\n11 N Pine Rd\n13 N Pine Rd\n").rates
    assert "2 of 3 rows match (66.6%)" in rates.lines[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Address\n", "no rows"),
        ("Colour,Size\nred,big\n", "Cannot tell which column"),
        ("Street,Town\nPine Rd,Alder\n", "the civic number"),
        ("Street,Low,High\nPINE RD,1,99\n", "as an MSAG does"),
    ],
)
def test_a_file_that_is_no_list_of_addresses(tmp_path, text, cause):
    with pytest.raises(AddressingError, match=cause):
        matched(tmp_path, text)
