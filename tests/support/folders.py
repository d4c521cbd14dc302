"""Writes a folder as an export does, and reads it back."""

from civic_addressing.core.files import MANIFEST, replacing


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file() and file.name != MANIFEST)
    return {file.relative_to(folder).as_posix(): file.read_text() for file in files}


def export(folder, **files):
    with replacing(folder) as draft:
        draft.mkdir()
        for name, text in files.items():
            (draft / name).write_text(text)
