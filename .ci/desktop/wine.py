"""Edits and saves a note with the Windows build of Notes, under Wine."""

import atexit
import os
import subprocess

from desktop import NOTE, expect_saved, open_notes, press, saved, wait_until

os.environ.update(
    WINEPREFIX=str(NOTE.parent / "wine"),
    WINEDEBUG="-all",
    # Wine has no browser engine, ANGLE or DirectComposition to offer, nor the ICU that .NET looks for.
    WINEDLLOVERRIDES="mshtml=;av_libglesv2=;dcomp=",
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT="1",
    DOTNET_EnableWriteXorExecute="0",
)

# It ends only the programs of this prefix.
atexit.register(subprocess.run, ["wineserver", "--kill"], check=False)
open_notes("first\r\n\r\nsecond", path="Z:" + str(NOTE).replace("/", "\\"))


def takes_keys():
    press("ctrl+End", "shift+Home", *"word", "ctrl+s")
    return saved() == "first\r\n\r\nword"


wait_until("Typing is saved, with the file's own line endings", takes_keys, instead=lambda: repr(saved()))
press("shift+Home", "ctrl+b")
expect_saved("Ctrl+B makes it bold", "first\r\n\r\n**word**")
press("ctrl+z")
expect_saved("Undo takes that back", "first\r\n\r\nword")
