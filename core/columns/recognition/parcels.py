"""Recognises the columns of a parcel layer or a list of owners."""

from __future__ import annotations

import re
from collections.abc import Collection

from ...names.regions import REGION_CODES
from .contents import is_address, main_word, matching, most, number_and_road
from .guess import Guess
from .header_words import has_word, is_meaningless, resembles
from .headers import ADDRESS_LIST, PARCEL_PLACES, PARCELS
from .name_column import hinted_name
from .name_parts import NAME_ROLES, take_name
from .numbers import is_post_box
from .sample import Sample

_are_addresses = most(lambda value: is_address(value) or is_post_box(value), 0.4)
_are_states = most(lambda value: value.upper() in REGION_CODES, 0.9)
_are_postcodes = matching(r"\d{4,5}(-\d{4})?|[A-Z]\d[A-Z] ?\d[A-Z]\d", 0.9)
_are_lots = matching(r"(?!(\d{3}\W+)?\d{3}\W\d{4}$|\d{4}-\d\d-\d\d)\w{1,6}([-/]\w{1,6}){1,6}", 0.9)
_OF_OWNERS = re.compile(r" & |\b(LLC|INC|LTD|TRUST|TRUSTEES?|ET AL|ET UX)\b", re.IGNORECASE)


def recognise_parcels(sample: Sample, roads: Collection[str] = ()) -> dict[str, str]:
    """Returns the column of each role of `PARCELS`. `roads` are the place's road names, if known.

    A site address that is in several columns has the roles "number" and those of a name.
    """
    guess = Guess(sample, PARCELS)
    guess.take_by_name(role for role in PARCELS if role != "postcode")
    guess.take("postcode", guess.named("postcode") + guess.resembling("postcode", "mail_postcode"))
    for role, names in PARCEL_PLACES.items():
        guess.take(role, guess.named(role, names.split()))
    _take_addresses(guess, set(map(main_word, roads)))
    _take_unnamed(guess)
    if "address" not in guess.roles:
        _take_address_in_parts(guess)
    return guess.roles


def _take_addresses(guess: Guess, roads: set[str]) -> None:
    """Tell the property's address from the owner's, which may be a box or on no road here."""
    sample = guess.sample
    columns = guess.unused(_are_addresses)

    def elsewhere(column: str) -> float:
        def is_elsewhere(text: str) -> bool:
            road = main_word(number_and_road(text)[1])
            return is_post_box(text) or bool(roads and road and road not in roads)

        return sample.share(column, is_elsewhere)

    def variety(column: str) -> float:
        """Owners live on more roads than the parcels lie on."""
        values = list(sample.counts(column))[:500]
        return len({main_word(number_and_road(value)[1]) for value in values})

    columns.sort(key=lambda column: (elsewhere(column), variety(column)))
    missing = [role for role in ("address", "mailing") if role not in guess.roles]
    if len(columns) == len(missing) == 2:
        site, mail = columns
        if elsewhere(mail) > elsewhere(site) + 0.02 or variety(mail) > 1.2 * variety(site) + 1:
            guess.roles |= {"address": site, "mailing": mail}
    elif len(columns) == 1 and missing:
        (column,) = columns
        has_town = bool(guess.roles.keys() & {"city", "state", "postcode"})
        states = sample.counts(guess.roles["state"]) if "state" in guess.roles else ()
        has_boxes = sample.share(column, is_post_box) > 0
        if "mailing" not in missing:
            role = "" if has_boxes else "address"
        elif has_boxes or elsewhere(column) > 0.2 or len(states) > 1:
            role = "mailing"
        elif "address" in missing:
            role = "" if has_town else "address"
        else:
            role = "mailing" if has_town else ""
        if role and (is_meaningless(column) or resembles(column, "full_address")):
            guess.take(role, columns)


def _take_unnamed(guess: Guess) -> None:
    """Take the columns whose names say nothing, where only one could play a role."""
    sample, order = guess.sample, list(guess.sample.columns)
    for role, test in (
        ("id", lambda s, c: _are_lots(s, c) and len(s.counts(c)) > 0.8 * s.filled(c)),
        ("owner", most(_OF_OWNERS.search, 0.02)),
        ("state", _are_states),
        ("postcode", _are_postcodes),
    ):
        if role in ("id", "owner") or (
            "mailing" in guess.roles and len(sample.counts(guess.roles["mailing"])) > 1
        ):
            guess.take_if_alone(role, list(filter(is_meaningless, guess.unused(test))))
    if guess.roles.keys() >= {"mailing", "state"}:
        before = order[order.index(guess.roles["state"]) - 1]
        towns = guess.unused(matching(r"\D{3,}", 0.9))
        guess.take("city", [before] if before in towns and is_meaningless(before) else [])


def _take_address_in_parts(guess: Guess) -> None:
    columns = {
        column: values
        for column, values in guess.sample.columns.items()
        if column not in guess.roles.values() and not has_word(column, "mail", "owner")
        # With no mailing address beside them, Number and Street may be the owner's.
        if "mailing" in guess.roles or has_word(column, "site")
    }
    site = Guess(Sample(columns), ADDRESS_LIST)
    take_name(site, hinted_name(site))
    site.take_by_name(("number", "suffix"))
    if site.has("number") and any(map(site.has, NAME_ROLES)):
        guess.roles |= site.roles
