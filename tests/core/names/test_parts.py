"""Splitting a road name into its parts."""

import pytest

from civic_addressing.core.names.parts import split_name


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("South Ave", "base_name=South post_type=Ave"),
        ("E West Blvd", "pre_dir=E base_name=West post_type=Blvd"),
        ("Park Pl SW", "base_name=Park post_type=Pl post_dir=SW"),
        ("Avenue N", "pre_type=Avenue base_name=N"),
        ("Co Rd 12", "pre_type=Co_Rd base_name=12"),
        ("Old US-5 S", "pre_modifier=Old pre_type=US base_name=5 post_dir=S"),
        ("W 21st St", "pre_dir=W base_name=21st post_type=St"),
        ("E 300 S", "pre_dir=E base_name=300 post_dir=S"),
        ("Chemin du Lac", "pre_type=Chemin pre_separator=du base_name=Lac"),
        ("Calle Vista", "pre_type=Calle base_name=Vista"),
        ("S Avenue E", "pre_dir=S pre_type=Avenue base_name=E"),
        ("E St N", "base_name=E post_type=St post_dir=N"),
        ("County Road N", "pre_type=County_Road base_name=N"),
        ("Forest Rd N", "base_name=Forest post_type=Rd post_dir=N"),
        ("State Rd SW", "base_name=State post_type=Rd post_dir=SW"),
        ("Boulevard NE", "base_name=Boulevard post_dir=NE"),
        ("N Ridge", "pre_dir=N base_name=Ridge"),
        ("Camino Real Cv", "pre_type=Camino base_name=Real post_type=Cv"),
        ("Kennedy Expy IB", "base_name=Kennedy post_type=Expy post_modifier=IB"),
        ("5e Avenue Est", "base_name=5e post_type=Avenue post_dir=Est"),
        ("12e Rue Ouest", "base_name=12e post_type=Rue post_dir=Ouest"),
        ("Oak Hill Est", "base_name=Oak_Hill post_type=Est"),
        ("W 2150 No.", "pre_dir=W base_name=2150 post_dir=No."),
        ("So. Main St", "pre_dir=So. base_name=Main post_type=St"),
        ("No Name Ln", "base_name=No_Name post_type=Ln"),
        ("No. 9 Rd", "base_name=No._9 post_type=Rd"),
        ("Vulcan Stwy", "base_name=Vulcan post_type=Stwy"),
        ("Mill School Dwy", "base_name=Mill_School post_type=Dwy"),
        ("The Grove", "base_name=The_Grove"),
    ],
)
def test_a_name_is_split_into_its_parts(name, parts):
    found = split_name(name)._asdict().items()
    assert " ".join(f"{k}={v.replace(' ', '_')}" for k, v in found if v) == parts
