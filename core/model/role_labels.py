"""What each role is called on screen."""

from ..language import tr, translatable

_LABELS = {
    "uid": translatable("Unique ID"),
    "name": translatable("Road name"),
    "pre_modifier": translatable("Modifier before"),
    "pre_dir": translatable("Direction before"),
    "pre_type": translatable("Type before"),
    "pre_separator": translatable("Separator"),
    "base_name": translatable("Base name"),
    "post_type": translatable("Road type"),
    "post_dir": translatable("Direction after"),
    "post_modifier": translatable("Modifier after"),
    "alias": translatable("Alias"),
    "from": translatable("From"),
    "to": translatable("To"),
    "parity": translatable("Parity"),
    "community": translatable("Community"),
    "esn": translatable("ESN"),
    "postcode": translatable("Postcode"),
    "county": translatable("County"),
    "road_class": translatable("Road class"),
    "one_way": translatable("One way"),
    "level": translatable("Level"),
    "status": translatable("Status"),
    "number": translatable("Number"),
    "prefix": translatable("Number prefix"),
    "suffix": translatable("Number suffix"),
    "number_label": translatable("Whole number, as text"),
    "full_address": translatable("Number and road"),
    "building": translatable("Building"),
    "floor": translatable("Floor"),
    "unit": translatable("Unit"),
    "side": translatable("Side, as the segment is drawn"),
    "rising_side": translatable("Side, facing rising numbers"),
    "segment": translatable("Segment's ID"),
    "site_type": translatable("Site type"),
    "addressable": translatable("Takes an address"),
    "building_name": translatable("Building name"),
    "parcel": translatable("Parcel"),
    "access_lon": translatable("Entrance longitude"),
    "access_lat": translatable("Entrance latitude"),
    "confidence": translatable("Confidence"),
    "fire": translatable("Fire"),
    "police": translatable("Police"),
    "medical": translatable("Medical"),
    "psap": translatable("PSAP"),
}


def role_label(role: str) -> str:
    side, _, rest = role.partition("_")
    if side in ("left", "right"):
        return (tr("{0}, left") if side == "left" else tr("{0}, right")).format(role_label(rest))
    return tr(_LABELS[role]) if role in _LABELS else role.replace("_", " ").capitalize()
