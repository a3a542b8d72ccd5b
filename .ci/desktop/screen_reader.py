"""Listens to Notes over AT-SPI, as a screen reader does."""

from desktop import open_notes, press, start, wait_for_service, wait_until

start("/usr/libexec/at-spi-bus-launcher", "--launch-immediately")
wait_for_service("org.a11y.Bus")

# Importing these connects to the bus, so it has to be there first.
import pyatspi
from gi.repository import GLib

heard = []
changed_texts = set()


def hear(event):
    if event.type == "object:property-change:accessible-value":
        changed_texts.add(event.source.path)

        # A value is not part of its event, and is asked for.
        heard.append(event.source.queryText().getText(0, -1))
    else:
        heard.append(str(event.any_data))


def descendants(node):
    for child in filter(None, node):
        yield child
        yield from descendants(child)


def take_events():
    while GLib.MainContext.default().iteration(False):
        pass


def exposed():
    take_events()
    desktop = pyatspi.Registry.getDesktop(0)
    desktop.clearCache()
    try:
        return [(node.getRoleName(), node.name) for node in descendants(desktop)]
    except GLib.GError as error:
        # The window may change while it is being read. The caller asks again.
        return [("error", error.message)]


def expect_exposed(description, role, name):
    wait_until(description, lambda: (role, name) in exposed(), instead=exposed)


def expect_heard(description, keys, words):
    def has_heard():
        take_events()
        return any(words in said for said in heard)

    heard.clear()
    press(*keys)
    wait_until(description, has_heard, instead=lambda: heard)


# Avalonia sends events only if there was a listener when it started.
pyatspi.Registry.registerEventListener(hear, "object:property-change")
open_notes("# Title\n\n[a link](#title)\n\n- [ ] a task\n\nend")

expect_exposed("A heading is exposed", "heading", "Title")
expect_exposed("A link is exposed", "link", "a link")
expect_exposed("A task is exposed", "check box", "a task")
expect_heard("Typing is heard", ["ctrl+End", "s"], "ends")
expect_heard("Formatting is heard", ["shift+Home", "ctrl+b"], "Bold on")
wait_until("No text but the note's was heard", lambda: len(changed_texts) == 1, instead=lambda: changed_texts, patience=0)
expect_heard("The link form is heard", ["ctrl+k"], "Address")
expect_heard("The slash menu is heard", ["Escape", "ctrl+End", "Return", "Return", "slash", "Down"], "Heading 1, 2 of")
