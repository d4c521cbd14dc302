"""Numbering the sample town's intersections from the gallery."""


def test_the_numbers_are_previewed_and_added(town_gui):
    before = len(town_gui.office.district.sites)
    town_gui.choose("Intersection and bridge numbers")
    assert town_gui.dialog().bridges.currentText() == "None"
    town_gui.press("Add to the address layer…")
    town_gui.wait(lambda: len(town_gui.dialogs()) == 2, 30)
    [plan] = [dialog.plan for dialog in town_gui.dialogs() if hasattr(dialog, "plan")]
    notes = [row.note for row in plan.comparisons]
    assert "Maple St / Robin Ct." in notes and not [note for note in notes if "outside" in note]
    town_gui.press("Apply")
    assert len(town_gui.office.district.sites) == before + len(notes)
