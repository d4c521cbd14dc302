"""Writes a folder as an export does, and reads it back."""

from civic_addressing.core.files import MANIFEST, replacing


def contents(folder):
    """The text of each file in a folder, by relative path, without the export's manifest."""
    files = (file for file in folder.rglob("*") if file.is_file() and file.name != MANIFEST)
    return {file.relative_to(folder).as_posix(): file.read_text() for file in files}


def export(folder, **files):
    """Replaces a folder with one that holds these files, given as name=text."""
    with replacing(folder) as draft:
        draft.mkdir()
        for name, text in files.items():
            (draft / name).write_text(text)
