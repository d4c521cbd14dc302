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
        ("The Grove", "base_name=The_Grove"),
    ],
)
def test_a_name_is_split_into_its_parts(name, parts):
    found = split_name(name)._asdict().items()
    assert " ".join(f"{k}={v.replace(' ', '_')}" for k, v in found if v) == parts
