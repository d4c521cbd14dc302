"""A user's own standard: its file, and what is said of a bad one."""

import dataclasses
import json
import random
import re

import pytest
from plugin_package import ROOT

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.standards.loader import BUILT_IN, from_data, read_file, write_file
from civic_addressing.core.standards.standard import Numbering, Sites, SiteType

from support.districts import HIGHWAY, PINE, district, numbers

MANUAL = (ROOT / "docs/reference/standards.md").read_text("utf-8")


def test_the_manuals_example_works(tmp_path):
    example = json.loads(re.search(r"```json\n(.*?)```", MANUAL, re.DOTALL)[1])
    write_file(tmp_path / "county.json", example)
    own = read_file(tmp_path / "county.json")
    assert numbers(district([HIGHWAY, PINE], standard=own), (400, 20)) == [131]


def test_the_manual_names_every_setting():
    names = [
        field.name for kind in (Numbering, Sites, SiteType) for field in dataclasses.fields(kind)
    ]
    assert [name for name in names if f"`{name}`" not in MANUAL] == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_is_read_as_any_editor_saves_it(tmp_path, encoding):
    (path := tmp_path / "own.json").write_bytes('{"title": "Comté"}\r\n'.encode(encoding))
    assert read_file(path) == {"title": "Comté"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"numbering": {"intervall": 5}}', "Did you mean interval?"),
        ('{"numbering": {"interval": 0}}', "from 0.1 to 10000"),
        ('{"numbering": {"interval": NaN}}', "numbering.interval"),
        ('{"numbering": {"interval": "10"}}', "a number"),
        ('{"extends": "maine", "numbering": {"unit": "m"}}', "interval must be given too"),
        ('{"extends": "ohio"}', "nova-scotia"),
        ('{"format": 2}', "format 2"),
        ('{"format": "1"}', "a whole number"),
        ('{"extends": "maine", "numbering": {"interval": null}}', "a number"),
        ('{"extends": "maine", "numbering": {"unit": null}}', "must be given too"),
        ('{\n"title": }', "Line 2"),
        ("[]", "JSON object"),
        pytest.param("[" * 100_000, "own.json", id="deep"),
        pytest.param(" " * 6_000_000, "too large", id="large"),
    ],
)
def test_a_fault_is_named(tmp_path, text, words):
    (path := tmp_path / "own.json").write_text(text)
    with pytest.raises(AddressingError, match=re.escape(words)):
        read_file(path)


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_spoiled_standard_is_refused_or_usable(name):
    chance, text = random.Random(name), (ROOT / f"core/standards/{name}.json").read_text("utf-8")
    junk = [None, True, -1, 0, 1e308, "", "x", [], [[]], [None], {}, {"": {}}, {"a": [1]}]
    refused = 0
    for _ in range(60):
        data = parent = json.loads(text) | chance.choice([{}, {"extends": name}])
        key = chance.choice(list(parent))
        while isinstance(parent[key], dict | list) and parent[key] and chance.random() < 0.8:
            parent = parent[key]
            key = chance.choice(list(parent if isinstance(parent, dict) else range(len(parent))))
        parent[key] = chance.choice(junk)
        try:
            if not from_data(data).names_only:
                assert len(numbers(district([HIGHWAY, PINE], standard=data), (400, 20))) == 1
        except AddressingError:
            refused += 1
    assert refused > 20
