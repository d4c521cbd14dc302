"""Every stored type is known in a new process, such as qgis_process, whatever it has imported."""

import json
import re
import subprocess
import sys

from plugin_package import ROOT

from civic_addressing.core.layers.storage.journal import Journal
from civic_addressing.core.records.book import TABLE_NAMES


def in_a_new_process(code, *arguments):
    command = [sys.executable, "-c", f"import json, sys, plugin_package\n{code}", *arguments]
    done = subprocess.run(command, cwd=ROOT / "tools", capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_every_declared_table_is_listed():
    sources = (path.read_text("utf-8") for path in ROOT.glob("[cu]*/**/*.py"))
    declared = [name for text in sources for name in re.findall(r'^@stored\("(\w+)"', text, re.M)]
    code = (
        "from civic_addressing.core.records.book import TABLE_NAMES\n"
        "print(json.dumps(list(TABLE_NAMES.values())))"
    )
    assert len(declared) > 20 and in_a_new_process(code) == sorted(declared)


def test_a_journal_with_a_record_of_every_type_is_read(tmp_path):
    journal = Journal(tmp_path / "book.gpkg")
    journal.begin({}, {(kind, "key"): kind("key") for kind in TABLE_NAMES})
    code = (
        "from pathlib import Path\n"
        "from civic_addressing.core.layers.storage.journal import Journal\n"
        "edits, records = Journal(Path(sys.argv[1])).left_over()\n"
        "print(len(records))"
    )
    assert in_a_new_process(code, str(tmp_path / "book.gpkg")) == len(TABLE_NAMES)
