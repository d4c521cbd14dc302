"""Builds the folder of type stubs that mypy reads: python tools/stubs/build.py FOLDER

The stubs are those in requirements.txt, as corrections.py changes them, and the files in qgis/.
Qt's are for Qt 6. The tests run on Qt 5, so this is what catches code that QGIS 4 would refuse.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from keyword import iskeyword
from pathlib import Path

from corrections import ADDED, NEVER_GIVEN_NONE, NEVER_RETURN_NONE, REPLACED

HERE = Path(__file__).parent
QT6_NAMES = {
    r"\bPyQt5\b": "PyQt6",
    r"QtWidgets\.(QAction|QActionGroup|QShortcut|QUndoCommand|QUndoStack)\b": r"QtGui.\1",
    r"Qt\.Alignment\b": "Qt.AlignmentFlag",
    r"Qt\.WindowFlags\b": "Qt.WindowType",
    r"(Qt\.(?:DropAction|ItemFlag|KeyboardModifier|MouseButton))s\b": r"\1",
}


def for_qt6(stub: str) -> str:
    """One of QGIS's stubs, with Qt 6's names and with `X | None` for Optional, as Qt's have."""
    for old, new in QT6_NAMES.items():
        stub = re.sub(old, new, stub)
    stub = re.sub(r"typing\.Optional\['?([\w.]+)'?\]", r"\1 | None", stub)
    # Their enums are plain integers, so two flags joined by | would lose their type.
    joining = r"\1    def __or__(self, other: Self) -> Self: ...\n"
    return re.sub(r"( +)class \w+\(int\):\n", rf"\g<0>{joining}", stub)


def keywords_class(name: str, heading: str, body: str) -> str:
    """A TypedDict of a class's properties and signals, which its constructor takes as keywords."""
    bases = [f"{base}Keywords" for base in re.findall(r"[( ]((?:\w+\.)?Q\w+)(?=[,)])", heading)]
    setters = re.findall(r"(?m)^    def set([A-Z]\w*)", body)
    properties = {setter[0].lower() + setter[1:] for setter in setters} - {"parent"}
    signals = set(re.findall(r"(?m)^    (\w+): .*pyqtSignal", body))
    keywords = sorted(word for word in properties | signals if not iskeyword(word))
    fields = "".join(f"    {word}: object\n" for word in keywords) or "    pass\n"
    return f"class {name}Keywords({', '.join(bases) or 'typing.TypedDict'}, total=False):\n{fields}"


def corrected_class(text: str) -> str:
    """The text of one class, with the corrections that concern it."""
    name = re.match(r"class (\w+)", text)[1]
    heading, _, body = text.partition("\n")
    lines = [heading, *(f"    {line}" for line in ADDED.get(name, ()))]
    for line in body.splitlines():
        if match := re.match(r"    def (\w+)", line):
            parameters, arrow, result = line.rpartition(") -> ")
            if match[1] in NEVER_RETURN_NONE.get(name, "").split():
                result = result.replace(" | None", "")
            if re.fullmatch(NEVER_GIVEN_NONE, match[1]):
                parameters = parameters.replace(" | None", "")
            if match[1] == "__init__" and re.search(r"parent: [\w.]*(QObject|QWidget)", line):
                parameters += f", **properties: Unpack[{name}Keywords]"
            line = parameters + arrow + result
        lines.append(line)
    return "\n".join(lines) + "\n" + keywords_class(name, heading, body)


def corrected(stub: str) -> str:
    whole_class = r"(?m)^class Q.*:\n(?:(?: .*)?\n)*"
    stub = re.sub(whole_class, lambda match: corrected_class(match[0]), stub)
    return f"from typing_extensions import Self, Unpack\n{stub}"


def build(packages: Path, folder: Path) -> None:
    shutil.copytree(HERE / "qgis", folder / "qgis")
    shutil.copytree(packages / "shapely-stubs", folder / "shapely")
    (folder / "PyQt6").mkdir()
    (folder / "PyQt6/__init__.pyi").touch()
    for path in (packages / "PyQt6").glob("*.pyi"):
        (folder / "PyQt6" / path.name).write_text(corrected(path.read_text("utf-8")), "utf-8")
    for name in ("_core.pyi", "_gui.pyi"):
        stub = (packages / "qgis-stubs" / name).read_text("utf-8")
        (folder / "qgis" / name).write_text(corrected(for_qt6(stub)), "utf-8")
    for name, old, new in REPLACED:
        stub, count = re.subn(old, new, (folder / name).read_text("utf-8"))
        if not count:
            sys.exit(f"{name} no longer has {old}. Update corrections.py.")
        (folder / name).write_text(stub, "utf-8")


def main(folder: Path) -> None:
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        packages, built = Path(scratch, "packages"), Path(scratch, "built")
        options = ["--quiet", "--disable-pip-version-check", "--no-deps", "--no-compile"]
        install = [sys.executable, "-m", "pip", "install", *options, "--target", packages]
        subprocess.run([*install, "--requirement", HERE / "requirements.txt"], check=True)
        build(packages, built)
        built.rename(folder)  # last, so that an interrupted build leaves nothing


if __name__ == "__main__":
    main(Path(sys.argv[1]))
