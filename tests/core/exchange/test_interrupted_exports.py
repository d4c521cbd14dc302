"""An export that is cancelled, is killed or runs out of disk leaves the previous one whole."""

import os
import signal
from datetime import date

import pytest

from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.exchange.change_report import ChangeReport, ReportItem
from civic_addressing.core.exchange.change_report_files import prepare_report
from civic_addressing.core.exchange.msag import make_msag
from civic_addressing.core.exchange.nena.sender import Sender
from civic_addressing.core.exchange.west_virginia.export import DeliveryRequest, prepare_delivery
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import no_progress

from support.districts import district, house, ranged
from support.exports import original_values
from support.nena import prepare_nena

resource = pytest.importorskip("resource")


def report(place):
    items = [ReportItem(Kind.SITES, None, site, ()) for site in place.sites]
    return prepare_report(ChangeReport(place, items, None, date.today()), {})


EXPORTS = {
    "msag.csv": lambda place: make_msag(place).prepared,
    "msag.xlsx": lambda place: make_msag(place).prepared,
    "ng911.gpkg": lambda place: prepare_nena(
        original_values(place, 4326), Sender("a.org", "US", "ME")
    ),
    "delivery": lambda place: prepare_delivery(
        original_values(place, 26917), DeliveryRequest(54039)
    ),
    "changes.html": report,
}


def town(size):
    roads = [ranged(f"Lot {n} Rd", (0, n * 99), (500, n * 99), 1, 100) for n in range(size)]
    return district(roads, [house(9, 45, n * 99 + 9, f"Lot {n} Rd") for n in range(size)])


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {
        file: file.read_bytes()
        for file in files
        if "/.civic-" not in f"/{file.parent.relative_to(folder)}"
    }


@pytest.fixture(params=EXPORTS)
def again(request, tmp_path):
    """Writes a larger export over an earlier one, which must be whole afterwards."""
    path, prepare = tmp_path / request.param, EXPORTS[request.param]
    prepare(town(1)).write(path, no_progress)
    before, prepared = contents(tmp_path), prepare(town(120))
    yield lambda progress: prepared.write(path, progress)
    assert contents(tmp_path) == before


def test_cancelled(again, tmp_path):
    def progress(share):
        if share > 0.4:
            raise Cancelled

    with pytest.raises(Cancelled):
        again(progress)
    assert not [path for path in tmp_path.rglob(".civic-*") if path.is_dir()]


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_killed(again):
    if not (child := os.fork()):
        try:
            again(lambda share: share > 0.4 and os.kill(os.getpid(), signal.SIGKILL))
        finally:
            os._exit(0)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL


@pytest.mark.parametrize("room", [100, 2500])
def test_out_of_disk(again, room):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
    try:
        with pytest.raises(AddressingError, match="cannot be written"):
            again(no_progress)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
