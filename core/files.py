"""Replaces a file or a folder so that a failed or cancelled export leaves the previous one whole.

An export is made in a hidden staging folder on the same disk as its target, so that each move is a
rename. In there, `new` holds its files, `old` those that it has replaced so far, and the file
`moving` marks that the replacing has begun. Files are moved one by one, since Windows cannot rename
a folder while any program, such as a virus scanner, has a file in it open.
"""

from __future__ import annotations

import os
import secrets
import shutil
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import AddressingError
from .language import tr

# In an exported folder, the list of what the export wrote. Nothing else is ever removed.
MANIFEST = ".civic-export"
_ABANDONED_AFTER = 6 * 3600  # seconds; longer than any export takes
_SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx")


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yields a path that does not exist yet, at which to make a file or a folder.

    When the block ends without an error, that takes the place of `path`, and so does any file made
    beside it. A folder is merged into the one that is there: the files of an earlier export go, and
    all others stay. If one file cannot be replaced, none is.
    """
    path = Path(path).absolute()
    prefix = f".civic-{zlib.crc32(os.fsencode(path.name)):08x}-"
    folder = path if os.path.isdir(path) else path.parent
    # Not mkdtemp: on Windows only its owner could read the files that are moved out of it, and it
    # never returns in a folder that cannot be written.
    stage = folder / (prefix + secrets.token_hex(3))
    draft = stage / "new" if folder == path else stage / "new" / path.name
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for parent in {folder, path.parent}:
            _clear_abandoned(parent, prefix)
        (stage / "old").mkdir(parents=True)
        draft.parent.mkdir(exist_ok=True)
        yield draft
        if not (stage / "old").is_dir():
            raise AddressingError(tr("Another export to {0} was started meanwhile.").format(path))
        if not draft.exists() or (path.exists() and draft.is_dir() != path.is_dir()):
            raise AddressingError(tr("{0} cannot be written. Choose another name.").format(path))
        if draft.is_dir():
            names = (file.as_posix() for file in _files(draft) if file.name != MANIFEST)
            (draft / MANIFEST).write_text("".join(f"{name}\n" for name in names), "utf-8")
        _move_into_place(stage)
    except OSError as error:
        raise AddressingError(
            tr("{0} cannot be written, and is left as it was. {1}").format(
                path, error.strerror or error
            )
        ) from error
    finally:
        if not _is_half_moved(stage):
            shutil.rmtree(stage, ignore_errors=True)


def _clear_abandoned(folder: Path, prefix: str) -> None:
    """Finishes or removes what a killed QGIS left, so that none of it is sent with a delivery.

    `prefix` marks the earlier attempts at the export that is starting. Any other export may still
    be running, so its staging folder is left until it is old.
    """
    for stage in folder.glob(".civic-*/"):
        with suppress(OSError, AddressingError):
            is_old = time.time() - stage.stat().st_mtime > _ABANDONED_AFTER
            is_stage = (stage / "new").is_dir() or (stage / "old").is_dir()
            if is_stage and (is_old or stage.name.startswith(prefix)):
                if _is_half_moved(stage):
                    _move_into_place(stage)
                shutil.rmtree(stage)


def _is_half_moved(stage: Path) -> bool:
    """Returns whether only part of an export is in place, so that the rest must be kept."""
    return os.path.exists(stage / "moving") and bool(_files(stage / "new"))


def _files(folder: Path) -> list[Path]:
    return sorted(
        Path(at, n).relative_to(folder) for at, _, names in os.walk(folder) for n in names
    )


def _listed(folder: Path) -> set[str]:
    manifest = folder / MANIFEST
    return set(manifest.read_text("utf-8", "replace").splitlines()) if manifest.is_file() else set()


def _move_into_place(stage: Path) -> None:
    """Moves the old files out and then the new ones in, so that the two are never mixed.

    If it is interrupted, calling it again does the rest.
    """
    folder, draft, old = stage.parent, stage / "new", stage / "old"
    new = _files(draft)
    for file in new:
        # Its journal would be played into the new file.
        if (folder / f"{file}-wal").exists():
            raise AddressingError(
                tr("{0} is open. Remove it from the project, or choose another name.").format(
                    folder / file
                )
            )
    dropped = _listed(folder) - _listed(draft) if Path(MANIFEST) in new else set()
    stale = [file for file in _files(folder) if file.as_posix() in dropped] if dropped else []
    indexes = [f.with_suffix(s) for f in new if f.suffix == ".shp" for s in _SHAPEFILE_INDEXES]
    # The stale ones first, since only the old manifest tells which they are.
    outgoing = [f for f in dict.fromkeys([*stale, *indexes, *new]) if (folder / f).is_file()]
    if len(new) == 1 and outgoing == new:  # one rename, which even a crash cannot interrupt
        outgoing = []
    moves = [(folder / f, old / f) for f in outgoing] + [(draft / f, folder / f) for f in new]
    is_resumed = (stage / "moving").exists()
    done = []
    if len(moves) > 1:
        (stage / "moving").touch()
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            os.replace(source, target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            os.replace(target, source)
        if not is_resumed:
            (stage / "moving").unlink(missing_ok=True)
        raise
