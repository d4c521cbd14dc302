"""Who sends a submission, and what the office says of its area."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import AddressingError
from ...language import tr
from ...records.agencies import is_domain_name
from .model import COUNTRIES, PROVINCES, STATES, VERSIONS


@dataclass(frozen=True)
class Sender:
    """The agency, country and state may be blank until the submission is to be written."""

    agency: str = ""  # its domain name
    country: str = ""
    state: str = ""
    county: str = ""  # where the layers have none
    municipality: str = ""  # if it is not the community
    version: str = VERSIONS[0]
    community: str = ""  # where the layers have none
    unincorporated: str = ""  # the communities that are no municipalities, separated by commas

    def __post_init__(self) -> None:
        if self.version not in VERSIONS:
            raise AddressingError(tr("Give the version as 3 or 2."))

    def require_complete(self) -> None:
        """Raises unless the agency, the country and the state are given in the right form."""
        if not is_domain_name(self.agency):
            problem = tr("Give the agency as its internet domain name, such as example.org.")
        elif self.country not in COUNTRIES:
            problem = tr("Give the country as one of: {codes}.").format(codes=", ".join(COUNTRIES))
        elif self.state not in STATES and not (self.country == "MX" and len(self.state) == 2):
            problem = tr("Give the state or province as its two letters, such as ME or NS.")
        elif self.country != (country := country_of(self.state, self.country)):
            problem = tr("{state} is in the country {right}, and not in {given}.").format(
                state=self.state, right=country, given=self.country
            )
        else:
            return
        raise AddressingError(problem)


def country_of(state: str, given: str) -> str:
    """Returns the country of a state's code, or else the given one. Mexico's codes are not known."""
    if given == "MX" or state not in STATES:
        return given
    return "CA" if state in PROVINCES else "US"
