"""Times the first key and the first toolbar after a start against later ones, from a real key to changed pixels.

It is a benchmark, and no check: it prints its figures and never fails on them. It needs python3-xlib.
"""

import random
import statistics
import subprocess
import sys
import time

from desktop import NOTE, output_of, start
from Xlib import XK, X, display
from Xlib.ext import xtest

STARTS = 9
LATER = 10
# Seconds from the window to the first key: while the runtime still optimizes, and as long as the peers' script waits.
WAITS = (3, 8)
TEXT = "Aaaa " + "plain words that fill the first rows of the page, " * 16

screen = display.Display()


class Strip:
    """A part of the window that moving words and the toolbar reach, and that the caret does not."""

    def __init__(self, window):
        self.corner = screen.screen().root.translate_coords(screen.create_resource_object("window", window), 0, 0)

    def pixels(self):
        return screen.screen().root.get_image(self.corner.x + 240, self.corner.y + 40, 40, 130, X.ZPixmap, 0xFFFFFFFF).data

    def time(self, *keys):
        """Milliseconds from pressing the keys together until it changes."""
        before, began = self.pixels(), time.perf_counter()
        send(*keys)
        while self.pixels() == before:
            if time.perf_counter() - began > 5:
                sys.exit(f"The window did not change after {keys}.")
            time.sleep(0.0005)
        return 1000 * (time.perf_counter() - began)


def send(*keys):
    codes = [screen.keysym_to_keycode(XK.string_to_keysym(key)) for key in keys]
    for code in codes:
        xtest.fake_input(screen, X.KeyPress, code)
    for code in reversed(codes):
        xtest.fake_input(screen, X.KeyRelease, code)
    screen.sync()


def rest(seconds):
    """Of uneven length, so that keys fall anywhere between two frames."""
    time.sleep(seconds + random.random() / 30)


def time_key(strip):
    elapsed = strip.time("m")
    rest(0.15)
    send("BackSpace")
    rest(0.15)
    return elapsed


def time_toolbar(strip):
    elapsed = strip.time("Shift_L", "Right")
    rest(0.3)
    send("Left")
    rest(0.4)
    return elapsed


def time_one_start(number, wait):
    note = NOTE.with_stem(f"start{number}-{wait}")
    note.write_text(TEXT)
    with subprocess.Popen([*sys.argv[1:], str(note)], stdout=sys.stderr) as notes:
        try:
            strip = Strip(int(output_of("timeout", "60", "xdotool", "search", "--sync", "--onlyvisible", "--name", note.name)))
            rest(wait)
            keys = [time_key(strip) for _ in range(1 + LATER)]
            for _ in range(3):
                send("Down")
            rest(0.5)
            return keys, [time_toolbar(strip) for _ in range(1 + LATER)]
        finally:
            notes.terminate()


start("openbox")
for wait in WAITS:
    starts = [time_one_start(number, wait) for number in range(STARTS)]
    for name, runs in zip(("key", "toolbar"), zip(*starts)):
        first = statistics.median(run[0] for run in runs)
        later = statistics.median(sample for run in runs for sample in run[1:])
        print(f"The first {name}, after {wait} s: {first:.1f} ms. Later ones: {later:.1f} ms. Ratio: {first / later:.2f}.")
