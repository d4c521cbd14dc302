"""Following a vehicle along the roads."""

from civic_addressing.core.field.driving import position_of, roadside_at
from civic_addressing.core.field.gps import Fix
from civic_addressing.core.model.features import LEFT, RIGHT

from support.districts import PLANE, district, house, road


def test_two_names_a_bend_and_a_divided_road():
    def seen(place, xy, facing):
        position = position_of(place, Fix(*PLANE.lonlat(*xy)), facing)
        return [roadside_at(place, position, side).site for side in (LEFT, RIGHT)]

    border = district(
        [road("Line Rd", (0, 0), (900, 0), left_name="North Rd", right_name="South Rd")]
    )
    assert [s.address for s in seen(border, (400, 2), 270)] == ["80 South Rd", "79 North Rd"]
    twice = district(
        [road(n, (0, 0), (900, 0)) for n in ("Route 5", "Pine Rd")], [house(19, 100, 20)]
    )
    assert [s.address for s in seen(twice, (400, 0), 90)] == ["79 Pine Rd", "80 Pine Rd"]
    hairpin = district([road("Hill Rd", (0, 0), (500, 0), (500, 20), (100, 20))], standard="maine")
    assert [s.number for s in seen(hairpin, (400, 0), 90)][1] == 51
    divided = district(
        [
            road("Main St", (0, 0), (100, 0)),
            road("Main St", (100, 0), (120, -12), (880, -12), (900, 0)),
            road("Main St", (900, 0), (880, 12), (120, 12), (100, 0)),
            road("Main St", (900, 0), (1000, 0)),
        ]
    )
    for y, facing, expected in ((-12, 90, [(1, 27), (0, -27)]), (12, 270, [(0, -27), (1, 27)])):
        assert [(s.number % 2, round(s.y)) for s in seen(divided, (400, y), facing)] == expected
