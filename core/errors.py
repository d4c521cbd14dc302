"""The errors that are meant for the user to read."""


class AddressingError(Exception):
    """Something cannot be done. The message is translated and names the cause."""


class Cancelled(Exception):
    """The user stopped a long job."""
