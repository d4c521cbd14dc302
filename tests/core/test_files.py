"""Replacing a file or a folder: what a failure leaves behind."""

import os

import pytest

from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.files import replacing

from support.folders import contents, export


def test_a_cancelled_export_leaves_the_previous_file(tmp_path):
    (tmp_path / "a.txt").write_text("old")
    with pytest.raises(Cancelled), replacing(tmp_path / "a.txt") as draft:
        draft.write_text("half")
        raise Cancelled
    assert [path.name for path in tmp_path.iterdir()] == ["a.txt"]
    assert contents(tmp_path) == {"a.txt": "old"}


def test_a_folder_loses_only_the_files_of_the_earlier_export(tmp_path):
    export(tmp_path / "out", kept="1", dropped="1")
    (tmp_path / "out/mine").write_text("notes")
    export(tmp_path / "out", kept="2")
    assert contents(tmp_path / "out") == {"kept": "2", "mine": "notes"}


def test_one_file_that_cannot_be_replaced_keeps_them_all(tmp_path):
    export(tmp_path / "out", a="1")
    (tmp_path / "out/b").mkdir()
    with pytest.raises(AddressingError, match="left as it was"):
        export(tmp_path / "out", a="2", b="2")
    assert contents(tmp_path / "out") == {"a": "1"}


def test_an_open_geopackage_is_not_replaced(tmp_path):
    for name in ("a.gpkg", "a.gpkg-wal"):
        (tmp_path / name).write_text("old")
    with pytest.raises(AddressingError, match="is open"), replacing(tmp_path / "a.gpkg") as draft:
        draft.write_text("new")
    assert set(contents(tmp_path).values()) == {"old"}


def test_the_old_files_are_kept_if_the_disk_fails_in_mid_swap(tmp_path, monkeypatch):
    export(tmp_path / "out", a="old a", b="old b")
    moves = iter([os.replace, os.replace])

    def fail(*_):
        raise OSError("The disk has gone")

    monkeypatch.setattr(os, "replace", lambda *paths: next(moves, fail)(*paths))
    with pytest.raises(AddressingError):
        export(tmp_path / "out", a="new a", b="new b")
    assert {"old a", "old b"} <= set(contents(tmp_path).values())
