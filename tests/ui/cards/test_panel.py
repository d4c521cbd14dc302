"""The Card tab: what it shows, and how other features add to it."""

from qgis.PyQt.QtWidgets import QLabel

from civic_addressing.ui.cards.actions import CardAction
from civic_addressing.ui.cards.card import Section


class Parcel(Section):
    key, title = "parcel", "Parcel"

    def display(self, subject):
        self.shown = subject.site
        return True


def test_a_feature_adds_a_section_with_a_button(town_gui):
    cards, pressed = town_gui.window.parts["cards"], []
    cards.address.add_section(section := Parcel())
    cards.action_sources.append(
        lambda subject: [CardAction("R & D", lambda: pressed.append(subject.site), "parcel")]
    )
    site = next(site for site in town_gui.office.district.sites if site.number)
    cards.show_site(site)
    town_gui.press("R  D")
    assert pressed == [site] == [section.shown]
    assert {"Parcel", site.address} <= {label.text() for label in cards.findChildren(QLabel)}
