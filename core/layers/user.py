"""The user's name, for the history and for sign-offs."""

from qgis.core import QgsApplication, QgsSettings

_NAME = "CivicAddressing/reviewer"  # in the user's profile: a project is shared, and a name is not


def user_name() -> str:
    return QgsApplication.userFullName() or QgsApplication.userLoginName()


def reviewer() -> str:
    """Returns the name that the user last signed with, or else the user's own."""
    return str(QgsSettings().value(_NAME, "") or user_name())


def remember_reviewer(name: str) -> None:
    QgsSettings().setValue(_NAME, name.strip())
