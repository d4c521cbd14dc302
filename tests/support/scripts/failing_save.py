"""Saves a large edit, and is killed or runs out of disk part of the way through.

Each line that it reads, `folder how`, is one attempt in a process of its own, forked before QGIS
has opened anything. It answers "saved", "failed", "killed" or "broken".
"""

import os
import resource
import signal
import sys

import plugin_package  # noqa: F401
from qgis.core import QgsApplication, QgsProject

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records import book_file

from support.workspaces import add_house, change, open_workspace, segment_of, site_numbered


def edit(office):
    """A rename on both layers, a move, a deletion and a new address."""
    renames = [Edit(Kind.SITES, site.fid, {"name": "Fir Rd"}) for site in office.district.sites]
    renames.append(Edit(Kind.ROADS, segment_of(office, "Pine Rd").fid, {"name": "Fir Rd"}))
    office.apply(Plan("Rename", tuple(renames)))
    change(office, 39, building_name="Mill")
    office.layer(Kind.SITES).translateFeature(site_numbered(office, 19).fid, 0, 5)
    office.sync()
    office.apply(Plan("Delete", (Edit(Kind.SITES, site_numbered(office, 99).fid, remove=True),)))
    add_house(office, 400, text="79")


def die(*_):
    os.kill(os.getpid(), signal.SIGKILL)


def attempt(folder, how):
    """Edits and saves the project in `folder`. Returns 0 if it saved, and 1 if it was refused."""
    application = QgsApplication([], False)
    application.initQgis()
    QgsProject.instance().read(f"{folder}/office.qgs")
    office = open_workspace(read_settings(QgsProject.instance()))
    edit(office)
    what, _, when = how.partition(":")
    if what == "book":  # with its transaction open
        store, calls = book_file._store, iter(range(int(when), -1, -1))
        book_file._store = lambda *given: store(*given) if next(calls) else die()
    elif what == "full":  # no file may pass this size
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(when), resource.RLIM_INFINITY))
    elif what == "after":  # seconds of processor time
        signal.setitimer(signal.ITIMER_PROF, float(when))
    else:
        getattr(office.layer(Kind(what)), when).connect(die)
    try:
        office.save()
    except AddressingError:
        if what == "full" and folder.endswith("retried"):
            resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
            office.save()
        return 1
    return 0


if __name__ == "__main__":
    for line in sys.stdin:
        if not (child := os.fork()):
            os._exit(10 + attempt(*line.rsplit(maxsplit=1)))
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        print(
            {10: "saved", 11: "failed"}.get(status, "killed" if status < 0 else "broken"),
            flush=True,
        )
