"""The staging folder of an export: who may read what comes out of it, and what a kill leaves."""

import os
import signal
import stat

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.files import replacing

from support.folders import contents, export

pytestmark = [
    pytest.mark.skipif(os.name != "posix", reason="They need fork and POSIX permissions."),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]
OLD, NEW = {"a": "old", "b": "old", "dropped": "old"}, {"a": "new", "b": "new", "c": "new"}


def killed_at_move(count, work):
    """Whether `work` got as far as that move, where its process was killed."""
    if not (child := os.fork()):
        try:
            moves, replace = iter(range(count, -1, -1)), os.replace

            def move(*paths):
                replace(*paths) if next(moves) else os.kill(os.getpid(), signal.SIGKILL)

            os.replace = move
            work()
        finally:
            os._exit(0)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL


def visible(folder):
    return {name: text for name, text in contents(folder).items() if not name.startswith(".")}


def hidden_folders(folder):
    return [path for path in folder.rglob(".*") if path.is_dir()]


def test_a_draft_is_made_with_the_usual_permissions(tmp_path):
    """On Windows, a file keeps those of the folder that it was made in."""
    (usual := tmp_path / "usual").mkdir()
    with replacing(tmp_path / "a.txt") as draft:
        draft.touch()
        modes = {stat.S_IMODE(folder.stat().st_mode) for folder in (*draft.parents[:2], usual)}
    assert len(modes) == 1


@pytest.mark.parametrize("count", range(8))
def test_a_kill_between_moves_mixes_nothing_and_the_next_export_clears_up(tmp_path, count):
    export(folder := tmp_path / "out", **OLD)
    (folder / "mine").write_text("notes")
    assert killed_at_move(count, lambda: export(folder, **NEW))
    assert not {"old", "new"} <= set(visible(folder).values())
    with pytest.raises(KeyboardInterrupt), replacing(folder):
        raise KeyboardInterrupt
    assert contents(folder) == {**NEW, "mine": "notes"}
    assert not hidden_folders(tmp_path)


def test_a_first_export_that_is_killed_between_moves_is_cleared_up_too(tmp_path):
    assert killed_at_move(2, lambda: export(tmp_path / "out", **OLD))
    export(tmp_path / "out", **NEW)
    assert contents(tmp_path / "out") == NEW and not hidden_folders(tmp_path)


def test_another_exports_draft_is_left_until_it_is_old(tmp_path):
    def write(name):
        with replacing(tmp_path / name) as draft:
            draft.write_text("new")

    assert killed_at_move(0, lambda: write("a.txt"))
    write("b.txt")
    (stage,) = hidden_folders(tmp_path)
    os.utime(stage, (0, 0))
    write("b.txt")
    assert [path.name for path in tmp_path.iterdir()] == ["b.txt"]


def test_of_two_exports_at_once_to_one_folder_the_later_is_kept_whole(tmp_path):
    with pytest.raises(AddressingError, match="Another export"), replacing(tmp_path / "o") as draft:
        export(tmp_path / "o", **NEW)
        draft.mkdir(parents=True)
        (draft / "a").write_text("the rest of the first")
    assert contents(tmp_path / "o") == NEW and not hidden_folders(tmp_path)
