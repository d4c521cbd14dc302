"""The errors that are meant for the user to read, and a guard against unexpected None."""

from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")


class AddressingError(Exception):
    """Something cannot be done. The message is translated and names the cause."""


class Cancelled(Exception):
    """The user stopped a long job."""


class FixableError(AddressingError):
    """An error that one button fixes. The window shows `label` on it, and calls `remedy`."""

    def __init__(self, message: str, label: str, remedy: Callable[[], object]) -> None:
        super().__init__(message)
        self.label, self.remedy = label, remedy


def not_none(value: T | None) -> T:
    """Returns a value that its type allows to be None, where the caller knows that it is not.

    None is then a fault in the plugin, and raises TypeError.
    """
    if value is None:
        raise TypeError("Expected a value, and found None.")
    return value
