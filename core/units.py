"""Lengths and areas as a user reads them. The engine works in metres throughout.

`unit` is "m" or "ft". Take it from `unit_of(district)`.
"""

from .language import format_number, tr

FOOT = 0.3048
MILE = 1609.344
_ACRE, _HECTARE = 43_560 * FOOT**2, 10_000
METRES_IN = {"m": 1.0, "ft": FOOT}


def length_text(metres: float, unit: str, decimals: int = 0) -> str:
    """Returns a length in metres or feet, with at most `decimals` decimals.

    >>> length_text(1243.2, "m"), length_text(15.24, "ft", 2)
    ('1,243 m', '50 ft')
    """
    length = metres / METRES_IN[unit]
    needed = len(f"{length:.{decimals}f}".partition(".")[2].rstrip("0"))
    return (tr("{0} ft") if unit == "ft" else tr("{0} m")).format(
        format_number(length, f",.{needed}f")
    )


def long_length_text(metres: float, unit: str) -> str:
    """Returns a length in whole kilometres or miles."""
    if unit == "ft":
        return tr("{0:,.0f} mi").format(metres / MILE)
    return tr("{0:,.0f} km").format(metres / 1000)


def area_text(square_metres: float, unit: str) -> str:
    """Returns a building's area, in whole square metres or square feet."""
    return format_number(square_metres / METRES_IN[unit] ** 2, ",.0f") + area_suffix(unit)


def land_area_text(square_metres: float, unit: str) -> str:
    """Returns an area of land, in hectares or acres."""
    if unit == "ft":
        return tr("{0:,.1f} acres").format(square_metres / _ACRE)
    return tr("{0:,.1f} ha").format(square_metres / _HECTARE)


def unit_suffix(unit: str) -> str:
    """Returns the unit's symbol, with the space before it."""
    return length_text(0, unit).removeprefix("0")


def area_suffix(unit: str) -> str:
    """Returns the symbol of a building's area, with the space before it."""
    return unit_suffix(unit) + "²"


def density_text(interval: float, unit: str) -> str:
    """Returns how many numbers, odd and even, an interval gives in a mile or a kilometre."""
    if unit == "ft":
        return tr("{0:,.0f} numbers a mile").format(2 * MILE / interval)
    return tr("{0:,.0f} numbers a kilometre").format(2000 / interval)
