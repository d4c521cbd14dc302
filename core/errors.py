"""The errors that are meant for the user to read."""

from collections.abc import Callable


class AddressingError(Exception):
    """Something cannot be done. The message is translated and names the cause."""


class Cancelled(Exception):
    """The user stopped a long job."""


class Remediable(AddressingError):
    """An error that one button puts right. The window shows `label` on it, and calls `remedy`."""

    def __init__(self, message: str, label: str, remedy: Callable[[], object]) -> None:
        super().__init__(message)
        self.label, self.remedy = label, remedy
