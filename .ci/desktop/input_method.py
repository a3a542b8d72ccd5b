"""Types Korean into Notes through fcitx5."""

import os
import subprocess
from pathlib import Path

from desktop import errors_of_notes, expect_saved, open_notes, press, saved, start, wait_for_service, wait_until

HANGUL = "gksrmf"  # The keys of 한글.

PROFILE = """\
[Groups/0]
Name=Default
Default Layout=us
DefaultIM=hangul
[Groups/0/Items/0]
Name=keyboard-us
[Groups/0/Items/1]
Name=hangul
[GroupOrder]
0=Default
"""


def start_fcitx():
    folder = Path(os.environ["XDG_CONFIG_HOME"]) / "fcitx5"
    folder.mkdir(parents=True)
    (folder / "profile").write_text(PROFILE)
    (folder / "config").write_text("[Behavior]\nActiveByDefault=True\nShareInputState=All\n")
    os.environ["XMODIFIERS"] = "@im=fcitx"
    start("fcitx5", "--disable=wayland,waylandim,notificationitem,notifications,kimpanel")
    wait_for_service("org.freedesktop.portal.Fcitx")


def composes():
    """It is tried again and again, since nothing tells when the input method has connected."""
    press("ctrl+a", "BackSpace", *HANGUL, "1", "ctrl+s")
    return saved() == "한글1"


start_fcitx()
window = open_notes("")
wait_until("It composes, though the focus has never moved", composes, instead=lambda: repr(saved()))

press(*HANGUL)
subprocess.run(["xdotool", "sleep", "0.5", "mousemove", "--window", window, "600", "400", "click", "1"], check=True)
press("2")
expect_saved("A click while composing keeps the last syllable, once", "한글1한글2")

wait_until("Avalonia has the internal members that Notes names", lambda: "This version of Avalonia" not in errors_of_notes(), patience=0)
