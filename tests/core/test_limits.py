"""Any name, number or range is read or refused, and none is too large to work with."""

import random
from contextlib import suppress

import pytest

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.checks.names.faults import name_faults
from civic_addressing.core.checks.names.msag_rules import Analyser
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.addresses.units import MOST_UNITS, unit_numbers
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.merging import merge_segments
from civic_addressing.core.editing.segments.range_edit import draft_ranges, typed_range
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.limits import LONGEST_NAME
from civic_addressing.core.model.civic_numbers import LARGEST_NUMBER
from civic_addressing.core.names.keys import name_key, possible_keys
from civic_addressing.core.names.likeness import SimilarNameIndex
from civic_addressing.core.names.parts import spell_out, split_name
from civic_addressing.core.standards.loader import BUILT_IN, built_in
from civic_addressing.core.standards.spelling import standard_parts

from support.districts import HIGHWAY, district, house, ranged, site

WORDS = "N St Rd of the Old Ext Route US 1st 12 007 One Hundred Rue de l' Mc O' Pine É ß İ".split()
BITS = [*WORDS, *"    .,-/&'’#()\t\n\0½²٣山\u0301\u200b", "9" * 30]
HALF = LARGEST_NUMBER // 2 + 1


def read_every_way(names):
    analyser = Analyser(built_in("british-columbia").names)
    index = SimilarNameIndex(filter(None, map(name_key, names)))
    for name in names:
        assert spell_out(parts := split_name(name)) and all(part == part.strip() for part in parts)
        possible_keys(name), analyser.analyse(name, name[:2], name, True)
        if key := name_key(name):
            index.like(key)
        for standard in map(built_in, BUILT_IN):
            standard_parts(name, standard), name_faults(name, standard, True)


def test_fuzzed_names_are_read():
    chance = random.Random(4)
    gaps = ("", " ", " ")
    bits = [bit + chance.choice(gaps) for bit in BITS * 6]
    read_every_way(["".join(chance.choices(bits, k=chance.randrange(7))) for _ in range(1500)])


@pytest.mark.parametrize("bit", ["9", "a", "ab", "N ", "One ", "St ", "1 ", "-", "l'", "Route 1 "])
def test_the_longest_names_are_read(bit):
    name = (bit * LONGEST_NAME)[: LONGEST_NAME - 5]
    read_every_way([name, f"{name} Rd", f"{name}th St"])


@pytest.fixture
def vast():
    roads = [
        ranged("Pine Rd", (0, 0), (500, 0), 1, HALF),
        ranged("Pine Rd", (500, 0), (1000, 0), HALF + 1, LARGEST_NUMBER - 1),
    ]
    return district([*roads, HIGHWAY], [house(19, 100, 20), house(LARGEST_NUMBER - 2, 990, 20)])


def test_the_largest_ranges_are_edited_without_counting_through_them(vast):
    assert split_segment(vast, 1, [(250, 0)]) and flip_segments(vast, [1, 2])
    assert merge_segments(vast, [1, 2]) and check_all(vast)


def test_typed_numbers_and_ranges_are_taken_or_refused(vast):
    chance, taken = random.Random(5), 0
    bits = [*"0123456789 -.,/A½²٣", "9" * 9, "9" * 5000]
    for _ in range(400):
        text = "".join(chance.choices(bits, k=chance.randrange(1, 4)))
        found = draft(vast, site(300, 20), text=text)
        assert found.problem or 0 < found.result.number <= LARGEST_NUMBER
        typed = {**typed_range(vast.segments[1]), "left_to": text}
        with suppress(AddressingError):
            taken += bool(draft_ranges(vast, 1, typed, adjust=True).plan)
    assert 50 < taken < 350


def test_too_many_units_are_refused():
    assert len(unit_numbers(built_in("maine"), 1, MOST_UNITS)) == MOST_UNITS
    with pytest.raises(AddressingError, match="5000"):
        unit_numbers(built_in("maine"), 10**9, 10**9)
