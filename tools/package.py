"""Builds the installable zip, and prints its path."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from plugin_package import NAME, ROOT

_FILES = (
    "__init__.py",
    "plugin.py",
    "metadata.txt",
    "resources.qrc",
    "README.md",
    "CHANGELOG.md",
    "LICENSE",
)
_FOLDERS = ("core", "ui", "i18n", "docs")


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(exist_ok=True)
    target = folder / f"{NAME}-{metadata['general']['version']}.zip"
    files = [ROOT / name for name in _FILES]
    files += [
        path for name in _FOLDERS for path in sorted((ROOT / name).rglob("*")) if path.is_file()
    ]
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in files:
            relative = path.relative_to(ROOT)
            if not any(part == "__pycache__" or part.startswith(".") for part in relative.parts):
                archive.write(path, f"{NAME}/{relative.as_posix()}")
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
