"""The pages in docs/guide/maps.md and docs/guide/conversion.md."""

import subprocess
import sys
from pathlib import Path

from civic_addressing.core.model.features import Kind

project, folder = sys.argv[1:]
home = Path(project).parent
iface.addProject(project)
gui.wait(lambda: gui.office.is_ready)


def make(entry, *boxes):
    gui.choose(entry)
    dialog = gui.dialog()
    for name in boxes:
        dialog.asked[name].click()
    gui.press("Create")
    gui.wait(lambda: not gui.dialogs() or dialog.prepared)
    if gui.dialogs():
        gui.press("Continue anyway")
    gui.wait(lambda: not gui.dialogs())


def picture(name, pdf, words, dots):
    """Of the first page that has all of `words`."""
    text = subprocess.run(["pdftotext", home / pdf, "-"], capture_output=True, text=True).stdout
    pages = enumerate(text.split("\f"), 1)
    page = str(next(n for n, each in pages if all(word in each for word in words)))
    options = ["-r", str(dots), "-f", page, "-l", page, "-png", "-singlefile"]
    subprocess.run(["pdftoppm", *options, home / pdf, f"{folder}/{name}"], check=True)


make("Address map book")
make("Conversion package", "owners")
site = next(s for s in gui.office.district.sites if s.number and s.name == "Elm St")
gui.office.workspace.layer(Kind.SITES).selectByIds([site.fid])
make("Letters to residents", "map")

picture("map-book-sheet", "address-map-book.pdf", ["Ticks", "Elm St", "Union Blvd", "Pine Rd"], 100)
package = "conversion-package/"
picture("range-map", f"{package}4-intersection-range-map.pdf", ["Elm St", "201–299"], 100)
picture("old-to-new", f"{package}2-old-to-new-addresses.pdf", ["Old address"], 70)
picture("letter", "letters.pdf", ["Dear"], 70)
