"""The MSAG analyser's rules for a road name."""

import pytest

from civic_addressing.core.checks.names.msag_rules import Analyser
from civic_addressing.core.standards.loader import built_in

NS, ME, WV, NN, BC = "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia"


@pytest.mark.parametrize(
    ("record", "result"),
    [
        (["RIVER PR JOHN RD"], ("378", "", "RIVER PR JOHN RD", "", "")),
        (["SOUTH ST PAUL CRK RD W"], ("23568", "", "SOUTH ST PAUL CRK RD W", "", "")),
        (["4TH AVE", "W", "BURNABY"], ("34", "", "4TH AVE", "W", "")),
        (["4TH AVE", "W", "NELSON"], ("3", "5", "WEST 4TH AVE", "", "PrefixAbbr=W")),
        (["4TH AVE", "Q", "NELSON"], ("3", "5", "4TH AVE", "Q", "BadVector")),
        (["LK SHORE DR"], ("3", "7", "LAKE SHORE DR", "", "LeadNot1stWd=LK")),
        (["LK RD"], ("3", "1", "LAKE RD", "", "OneWordAbbr=LK")),
        (["HYDRO RIGHT OF WAY"], ("", "8", "HYDRO ROW", "", "KeyWdNotAbbr=RIGHT OF WAY")),
        (["ELM ROAD WEST"], ("", "23", "ELM RD W", "", "SuffixNotAbbr=WEST; TypeNotAbbr=ROAD")),
        (["ELM, RD"], ("3", "P", "ELM, RD", "", "unknPunct=,")),
        (["ELM & OAK"], ("Y", "", "ELM & OAK", "", "")),
        (["ELM & OAK", "", "", True], ("", "Y", "ELM & OAK", "", "Ampersand Addressed")),
        (["sa ears"], ("Z", "", "SA EARS", "", "")),
        ([" "], ("", "1", "", "", "StreetIsNull")),
    ],
)
def test_the_msag_analyser(record, result):
    assert Analyser(built_in(BC).names).analyse(*record) == result
