"""The usual wording of each letter to an owner. The office may reword any of them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from ...language import tr, translatable

# What every letter to an owner can use.
BLANKS = (
    *("salutation", "owner", "address", "old_address", "units", "lot", "effective_date"),
    *("town", "contact", "posting", "correction", "deadline"),
)


class Wording(NamedTuple):
    key: str  # under which the project keeps the office's own text
    title: str
    usual: str
    own_blanks: tuple[str, ...] = ()

    @property
    def blanks(self) -> tuple[str, ...]:
        return *BLANKS, *self.own_blanks

    def text(self, reworded: Mapping[str, str] | None = None) -> str:
        """Returns the office's own text if it has one, or else the usual text, translated."""
        return (reworded or {}).get(self.key) or tr(self.usual)


ADDRESS = Wording(
    "address",
    translatable("Address letter"),
    translatable(
        "Dear {salutation},\n\n"
        "The official address of the property that is marked in red on the map is:\n\n"
        "# {address}\n\n"
        "Its units are {units}.\n\n"
        "It is issued for building permit {permit}.\n\n"
        "The parcel is {lot}.\n\n"
        "The address is in effect from {effective_date}.\n\n"
        "It replaces {old_address}, which should no longer be used. {correction}\n\n"
        "{posting}\n\n"
        "Give this address whenever you call 9-1-1.\n\n"
        "Sincerely,"
    ),
    ("permit",),
)
NOTICE = Wording(
    "notice",
    translatable("Notice of a wrong number"),
    translatable(
        "Dear {salutation},\n\n"
        "A question has been raised about the address of the building that is marked in red on "
        "the map. Its official address is:\n\n"
        "# {address}\n\n"
        "The number in use there is {posted}. {correction}\n\n"
        "{other_address} is another building, so help could be sent to the wrong door, "
        "for you or for your neighbour.\n\n"
        "{posting}\n\n"
        "Emergency services find you by the official address, and any other can delay them. "
        "If you think that it is wrong, please tell this office.\n\n"
        "Sincerely,"
    ),
    ("posted", "other_address", "report"),
)
POSTING = Wording(
    "posting",
    translatable("How to post the number"),
    translatable(
        "Dear {salutation},\n\n"
        "Ambulance, fire and police crews find a building by its number, often in the dark. "
        "The official address of your property is:\n\n"
        "# {address}\n\n"
        "{posting}\n\n"
        "{correction} If it is posted in this way already, you need do nothing.\n\n"
        "If you have a question, please ask us: {contact}.\n\n"
        "Sincerely,"
    ),
)
FIRST = Wording(
    "first",
    translatable("First letter to owners"),
    translatable(
        "Dear {salutation},\n\n"
        "{town} is about to give every road a name of its own, and every property a number, so "
        "that help can find you quickly when you call 9-1-1.\n\n"
        "The dispatcher sees where a call comes from, even if the caller cannot speak or does not "
        "know the area. That takes a street address, such as 12 Pine Road. A rural route or a box "
        "number does not say where a building is. Once they are adopted, the new addresses will "
        "serve for mail, utilities and deliveries too.\n\n"
        "Private roads and fire roads will be named, and a name that repeats or sounds like another "
        "may have to change. We will hold public meetings, and we want your suggestions. If you "
        "are away for part of the year, you can send them by mail.\n\n"
        "Keep using your present address. We will write to you again before it changes.\n\n"
        "If you have a question, or would like to help, please tell us: {contact}.\n\n"
        "You can also ask a member of the addressing committee:\n{committee}\n\n"
        "Sincerely,"
    ),
    ("committee",),
)
CONVERSION = Wording(
    "conversion",
    translatable("Letters to residents"),
    translatable(
        "Dear {salutation},\n\n"
        "{town} has given its buildings addresses that ambulance, fire and police crews can find "
        "quickly. From {effective_date}, the address of your property will be:\n\n"
        "# {address}\n\n"
        "Its units are {units}.\n\n"
        "It takes the place of {old_address}, which you should stop using on that day. Mail to the "
        "old address will still reach you for a time, but for no more than a year.\n\n"
        "The property is lot {lot} on the tax map.\n\n"
        "Please have your number posted by that day. {posting}\n\n"
        "Give the new address to any tenants, and to your bank, insurer and utilities. Use it whenever you call 9-1-1, and "
        "always say it: the dispatcher’s records may take longer to change. If you have a post "
        "office box, your mail will go on coming there.\n\n"
        "If you have a question, or see a mistake, please tell us: {contact}.\n\n"
        "Sincerely,"
    ),
)
NAMES_WANTED = Wording(
    "names wanted",
    translatable("Request for road names"),
    translatable(
        "Dear {salutation},\n\n"
        "{reason} The road is marked in red on the map.\n\n"
        "As an owner of property there, you are invited to suggest {count} names, in order of "
        "preference. A name must not repeat or sound like that of another road. We will check "
        "each, and put the choice to the owners before the council decides. Please write them "
        "here, and return this letter by {deadline}.\n\n"
        "{lines}\n\n"
        "If you have a question, please ask us, and mention {reference}: {contact}.\n\n"
        "Sincerely,"
    ),
    ("road", "reason", "count", "deadline", "lines", "reference"),
)
