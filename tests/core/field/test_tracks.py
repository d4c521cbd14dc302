"""Turning a GPS track into a centreline."""

import numpy as np
import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.field.gps import Fix
from civic_addressing.core.field.tracks import centreline

from support.districts import PLANE, district, road


def test_a_track_loses_its_jitter_and_its_way_back():
    place, chance = district([road("Pine Rd", (0, 0), (900, 0))]), np.random.default_rng(8)
    ys = [*range(0, 300, 10), *[300] * 40, *range(300, -1, -10)]
    fixes = [Fix(*PLANE.lonlat(*chance.normal((500, y), 0.8))) for y in ys]
    line, notes = centreline(place, fixes)
    assert line.length == pytest.approx(300, abs=8) and line.coords[0][1] == pytest.approx(0)
    assert "way back" in notes[0]
    with pytest.raises(AddressingError, match="Too little"):
        centreline(place, fixes[:2])
