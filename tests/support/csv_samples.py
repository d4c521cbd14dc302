"""One address list, in the forms in which different programs save a CSV file."""

KNOWN = {"number": ["Number", "House No"], "road": ["Road", "Street"]}
CLEAN = "Number,Street,Owner\n12,Côte Rd,Ré\n535,Pine Rd,\n"
SAVED = {
    "excel": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "windows": CLEAN.encode("cp1252"),
    "mac": CLEAN.replace("\n", "\r").encode(),
    "dos": CLEAN.encode("cp1252") + b"\x1a",
    "unicode": CLEAN.replace(",", "\t").encode("utf-16"),
    "big-endian": ("\ufeff" + CLEAN).encode("utf-16-be"),
    "declared": ("sep=;\n" + CLEAN.replace(",", ";")).encode(),
    "pipes": CLEAN.replace(",", " | ").encode(),
    "titles": ("Survey, May\nStreet\n\n" + CLEAN.replace("\n535", "\n,,\n535")).encode(),
    "header": CLEAN.replace("Number,Street", "HOUSE #,street (full)").encode(),
    "paged": CLEAN.replace("\n535", "\nNumber,Street,Owner\n535").encode(),
    "margins": CLEAN.replace("\n", ",,\n").replace("12", '="12"').encode(),
}


def values(sheet):
    """Each row's (number, road)."""
    return [(sheet.text(row, "number"), sheet.text(row, "road")) for row in sheet.rows]


def list_file(tmp_path, content):
    """Writes bytes or text to list.csv, and returns its path."""
    path = tmp_path / "list.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path
