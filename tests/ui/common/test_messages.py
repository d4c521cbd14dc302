"""The plugin's messages in the message bar."""


def test_news_replaces_older_news_but_not_a_warning(gui):
    messages, bar = gui.office.messages, gui.iface.messageBar()
    bar.clearWidgets()
    messages.say("Added. Ctrl+Z undoes it.")
    messages.warn("A layer is filtered.")
    messages.say("Saved.")
    assert {item.text() for item in bar.items()} == {"A layer is filtered.", "Saved."}
