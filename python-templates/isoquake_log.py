"""Logs the OpenSees commands that a user's script calls, for isoquake to interpret.

An entry is a line of fields between tabs: log, the place, the command and its words. A name that
starts with @ is no command, and marks what the watcher has seen.
"""

import numbers
import sys

from isoquake_script import ops, real

ESCAPES = str.maketrans({"\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"})


def spelt(word):
    """A value as OpenSees takes it, whichever library it comes from. A sequence is one word."""
    if isinstance(word, str):
        return word.translate(ESCAPES)
    if isinstance(word, float):
        return repr(float(word))
    if isinstance(word, numbers.Integral):
        return str(int(word))
    if hasattr(word, "tolist"):
        return spelt(word.tolist())
    if isinstance(word, (list, tuple)):
        return " ".join(map(spelt, word))
    return repr(float(word)) if hasattr(word, "__float__") else spelt(str(word))


class Log:
    """Only a plan that names the commands to leave out is logged."""

    def __init__(self, script):
        self.script = script
        self.kept = "unlogged" in script.plan
        self.paused = False
        self.entries = []
        self.places = {}
        if self.kept:
            for name in set(vars(real)) - set(script.plan["unlogged"]) - {"model", "analyze", "wipe"}:
                if callable(getattr(real, name)) and not isinstance(getattr(real, name), type):
                    setattr(ops, name, self.logged(name, getattr(ops, name)))

    def logged(self, name, command):
        def call(*words):
            result = command(*words)
            self.add(name, words)
            return result

        return call

    def add(self, name, words):
        if self.kept and not self.paused:
            self.entries.append(self.entry(name, words))

    def entry(self, name, words):
        # Finding a place is slow, and loops call from the same few.
        frame, stack = sys._getframe(), []
        while frame:
            stack += frame.f_code.co_filename, frame.f_lineno
            frame = frame.f_back
        key = tuple(stack)
        if key not in self.places:
            self.places[key] = spelt(self.script.place())
        return "\t".join(["log", self.places[key], name, *map(spelt, words)])

    def mark(self, what, *words):
        """Marks are written at once, since the script may yet end the process."""
        if self.kept:
            self.entries.append(self.entry("@" + what, words))
            self.write()

    def write(self, facts=()):
        """Writes the entries so far, and then any facts, each a list of words."""
        lines = self.entries + [" ".join(map(str, fact)).replace("\n", " ") for fact in facts]
        with open(self.script.start / (self.script.plan["prefix"] + "trial.out"), "a", encoding="utf-8") as file:
            file.writelines(line + "\n" for line in lines)
        self.entries = []
