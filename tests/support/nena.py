"""Exports a district to NENA's layers, and reads them back."""

from civic_addressing.core.exchange.nena.export import export_of
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.exchange.nena.submission import Options, build_submission
from civic_addressing.core.progress import no_progress

from support.districts import district, ranged
from support.exports import original_values, stored_rows

ROADS, SITES = "RoadCenterLine", "SiteStructureAddressPoint"
PINE = ranged("N Pine Rd", (0, 0), (500, 0), 1, 100, left_community="Alder", left_postcode="4901")


def prepare_nena(originals, sender, options=None):
    return export_of(build_submission(originals, sender, options))


def export(path, roads, sites=(), version="3", zones=(), records=(), sender=None, **options):
    """Writes the export. Returns it as prepared, then its road rows and its address rows."""
    given = {"agency": "example.org", "country": "US", "state": "ME", "version": version}
    place = original_values(district(roads, sites, zones=zones, records=records), 4326)
    options = Options(**{"previous": path} | options)
    prepared = prepare_nena(place, Sender(**given | (sender or {})), options)
    prepared.write(path, no_progress)
    return prepared, stored_rows(path, ROADS), stored_rows(path, SITES)
