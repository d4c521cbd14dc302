"""Fields with no role that must follow an edit to a segment."""

import pytest

from civic_addressing.core.columns.rules.paired_columns import mirrored_columns


@pytest.mark.parametrize(
    ("names", "partners"),
    [
        ("Potential_L_From Potential_L_To Potential_R_From Potential_R_To", (3, 2, 1, 0)),
        ("LFROMTYP LTOTYP RFROMTYP RTOTYP TFIDL TFIDR", (3, 2, 1, 0, 5, 4)),
        ("FromNode ToNode Valid_L Valid_R PLUS4L PLUS4R", (1, 0, 3, 2, 5, 4)),
        ("LeftCurb RightCurb F_ELEV T_ELEV FT_Speed TF_Speed", (1, 0, 3, 2, 5, 4)),
        ("FromDate ToDate valid_from valid_to LOAD ROAD LANE", ()),
    ],
)
def test_which_fields_change_places_in_a_flip(names, partners):
    names = tuple(names.split())
    assert mirrored_columns(names) == {name: names[at] for name, at in zip(names, partners)}
