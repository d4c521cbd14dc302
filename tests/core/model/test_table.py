"""A table agrees with a plain dictionary, through edits and copies."""

import random

import pytest

from civic_addressing.core.model.features import Site
from civic_addressing.core.model.table import Table


@pytest.mark.parametrize("edits", [30, 5000])
def test_a_table_follows_its_edits_and_its_copy_does_not(edits):
    chance = random.Random(edits)
    table = Table(Site, {"fid": list(range(50)), "number": list(range(50))})
    twin, model = table.copy(), {site.fid: site for site in table}
    before = list(table)
    for _ in range(edits):
        fid = chance.randrange(-edits * 2, 60) if chance.random() < 0.7 else chance.randrange(60)
        if fid in model and chance.random() < 0.4:
            table.remove(model.pop(fid).fid)
        else:
            model[fid] = Site(fid, name=chance.choice("ab"), number=chance.randrange(9))
            table.put(model[fid])
    fids = table.column("fid")
    assert (len(table), sorted(fids)) == (len(model), sorted(model))
    assert list(table) == table.many(fids) == [model[fid] for fid in fids]
    assert table.column("name") == table.values("name", fids) == [model[f].name for f in fids]
    assert table.sample("number", 7) == table.column("number")[:7]
    assert list(twin) == twin.many(range(50)) == before
