"""What the checks share: starting programs, pressing keys, and waiting for a result."""

import atexit
import subprocess
import sys
import time
from pathlib import Path

PATIENCE = 45
NOTE = Path.home() / "note.md"
ERRORS = Path.home() / "errors.txt"


def start(*command, errors=None):
    """Starts a program that ends with the check."""
    process = subprocess.Popen(command, stdout=sys.stderr, stderr=errors)
    atexit.register(process.wait)
    atexit.register(process.terminate)
    return process


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip()


def wait_until(description, holds, instead=lambda: "", patience=PATIENCE):
    deadline = time.monotonic() + patience
    while not holds():
        if time.monotonic() > deadline:
            sys.exit(f"FAILED {description} {instead()}")
        time.sleep(0.1)
    print(f"ok     {description}", flush=True)


def wait_for_service(name):
    question = ["dbus-send", "--session", "--print-reply", "--dest=org.freedesktop.DBus", "/"]
    question += ["org.freedesktop.DBus.NameHasOwner", f"string:{name}"]
    wait_until(f"{name} is running", lambda: output_of(*question).endswith("true"))


def press(*keys):
    subprocess.run(["xdotool", "key", "--delay", "80", *keys], check=True)


def open_notes(text, path=NOTE):
    """Starts the command that the check was given on a note, and returns its window."""
    NOTE.write_bytes(text.encode())
    start("openbox")
    atexit.register(lambda: sys.stderr.write(errors_of_notes()))
    with ERRORS.open("w") as errors:
        start(*sys.argv[1:], str(path), errors=errors)

    def active_window():
        return output_of("xdotool", "getactivewindow", "getwindowname")

    wait_until("Notes has opened the note", lambda: NOTE.name in active_window(), patience=3 * PATIENCE)
    return output_of("xdotool", "getactivewindow")


def errors_of_notes():
    return ERRORS.read_text(errors="replace")


def saved():
    press("ctrl+s")
    return NOTE.read_bytes().decode()


def expect_saved(description, text):
    wait_until(description, lambda: saved() == text, instead=lambda: f"(the file has {saved()!r})")
