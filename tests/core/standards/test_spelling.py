"""How each standard spells a road name."""

import pytest

from civic_addressing.core.editing.name_values import name_values
from civic_addressing.core.model.features import Kind
from civic_addressing.core.names.keys import name_key, possible_keys
from civic_addressing.core.standards.loader import built_in
from civic_addressing.core.standards.spelling import list_parts, standard_parts

from support.districts import district, road

NS, ME, WV, NN, BC = "nova-scotia", "maine", "west-virginia", "navajo-nation", "british-columbia"


@pytest.mark.parametrize(
    ("standard", "name", "spelt"),
    [
        (ME, "larch avenue", "Larch Av"),
        (ME, "LARCH WAY", "LARCH WY"),
        (WV, "North Larch Terrace", "N Larch Ter"),
        (WV, "Larch Drwy", "Larch Driveway"),
        (NN, "NM Hwy 55", "NM Highway 55"),
        (NS, "Ch des Pins", "Chemin des Pins"),
        (BC, "W Larch Court", "West Larch Crt"),
    ],
)
def test_each_standard_spells_its_own_way(standard, name, spelt):
    assert standard_parts(name, built_in(standard)).text == spelt


@pytest.mark.parametrize("kind", ["Lookout", "Pathway", "Subdivision", "Diversion", "Lookout N"])
def test_a_name_is_one_road_with_its_standard_spelling(kind):
    spelt = standard_parts(f"Larch {kind}", built_in(NS)).text
    assert spelt != f"Larch {kind}" and name_key(spelt) == name_key(f"Larch {kind}")


@pytest.mark.parametrize("standard", ["united-states", "canada"])
def test_no_abbreviation_of_a_general_standard_makes_another_road(standard):
    names = [f"Larch {kind.title()}" for kind in built_in(standard).names.types]
    spelt = {name: standard_parts(name, built_in(standard)).text for name in names}
    meant = {name: [name_key(short), *possible_keys(short)] for name, short in spelt.items()}
    assert not [name for name in names if name_key(name) not in meant[name]]


@pytest.mark.parametrize(
    ("name", "american", "canadian"),
    [("Elm Court", "Elm Ct", "Elm Crt"), ("Elm Ln", "Elm Ln", "Elm Lane"),
     ("Elm Parkway West", "Elm Pkwy W", "Elm Pky W"), ("Rue Roy", "Rue Roy", "Rue Roy")],
)  # fmt: skip
def test_each_country_has_its_own_postal_abbreviations(name, american, canadian):
    assert standard_parts(name, built_in("united-states")).text == american
    assert standard_parts(name, built_in("canada")).text == canadian


@pytest.mark.parametrize(
    ("full", "short"),
    [("Elk Connector Ext", "Elk Conn Ext"), ("Elk Forest Service Road", "Elk FSR")],
)  # fmt: skip
def test_a_standards_own_abbreviation_is_the_same_name(full, short):
    assert name_key(full) == name_key(short)


@pytest.mark.parametrize(("standard", "name"), [(ME, "Long Pier"), (WV, "Long Prairie")])
def test_a_layer_that_spells_types_out_follows_the_standard(standard, name):
    place = district([road("Pine Road", (0, 0), (100, 0))], standard=standard)
    place.segments.spelt_out = True
    assert name_values(place, Kind.ROADS, "Long Pr")["name"] == name


@pytest.mark.parametrize(
    ("kind", "bases"),
    [
        ("St", ["Calumet River", "South Van Ness", "Oak", "Elm"]),
        ("Street", ["Calumet", "Van Ness", "Oak", "Elm"]),
    ],
)
def test_what_an_abbreviated_list_leaves_in_full_is_part_of_the_name(kind, bases):
    names = ["S Calumet River", "South Van Ness Ave", "East Oak St", "Elm Road"]
    others = ["E Oak St", *(f"Fir{number} {kind}" for number in range(100))]
    parts = list_parts(names + others, built_in(WV).names)
    assert [parts[name].base_name for name in names] == bases
