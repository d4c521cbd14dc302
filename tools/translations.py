"""Refreshes i18n/*.ts from the source. `python tools/translations.py fr` begins a language."""

from __future__ import annotations

import ast
import json
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from plugin_package import NAME, ROOT

FOLDER = ROOT / "i18n"
TEMPLATE = FOLDER / f"{NAME}.ts"
CONTEXT = "CivicAddressing"


def source_files() -> list[Path]:
    return [
        ROOT / "plugin.py",
        *sorted((ROOT / "core").rglob("*.py")),
        *sorted((ROOT / "ui").rglob("*.py")),
    ]


def messages() -> list[str]:
    """Every literal given to `tr` or `translatable`, and the built-in standards' labels."""
    found = set()
    for path in source_files():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_marked = isinstance(node, ast.Call) and getattr(node.func, "id", "") in (
                "tr",
                "translatable",
            )
            if is_marked and isinstance(node.args[0], ast.Constant):
                found.add(node.args[0].value)
    for path in (ROOT / "core/standards").glob("*.json"):
        standard = json.loads(path.read_bytes())
        found.add(standard.get("title"))
        found.update(entry["label"] for entry in standard.get("sites", {}).get("types", ()))
    return sorted(filter(None, found))


def read(path: Path) -> dict[str, str]:
    entries = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {entry.findtext("source"): entry.findtext("translation") or "" for entry in entries}


def write(path: Path, translated: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    if path != TEMPLATE:
        root.set("language", path.stem.removeprefix(f"{NAME}_"))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in messages():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translated.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translated.get(text)
    ElementTree.indent(root, "")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


def compile_translations(target: Path, folder: Path = FOLDER) -> list[Path]:
    compiled = []
    for path in sorted(folder.glob(f"{NAME}_*.ts")):
        program = shutil.which("lrelease") or sys.exit(
            "Install Qt's lrelease to compile the translations."
        )
        compiled.append(target / f"{path.stem}.qm")
        subprocess.run([program, "-silent", path, "-qm", compiled[-1]], check=True)
    return compiled


if __name__ == "__main__":
    for file in {
        TEMPLATE,
        *FOLDER.glob("*.ts"),
        *(FOLDER / f"{NAME}_{code}.ts" for code in sys.argv[1:]),
    }:
        write(file, read(file))
    compile_translations(FOLDER)
