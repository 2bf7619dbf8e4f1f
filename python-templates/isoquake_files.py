"""Leads a user's script to the run's own copies of its files, and refuses a file that has no copy."""

import builtins
import io
import os
import sys
import time

# Those of the script that is running.
current = None

stat = os.stat
SYSTEM = ["/dev", "/proc", "/sys", "/etc", "/usr/bin", "/usr/lib", "/usr/share", "/System", os.environ.get("SYSTEMROOT")]
FONTS = (".ttf", ".ttc", ".otf", ".afm")
INSTALLED = [os.path.realpath(each) for each in SYSTEM + [sys.prefix, sys.base_prefix] + sys.path[1:] if each]


def within(path, folder):
    return os.path.normcase(path + os.sep).startswith(os.path.normcase(os.path.join(folder, "")))


def leading(command):
    """A command whose first argument is a path."""
    return lambda path=".", *rest, **named: command(current.copy_of(path) if current else path, *rest, **named)


def opening(command):
    def open_copy(file, mode="r", *rest, **named):
        if current:
            file = current.to_read(file) if "r" in mode else current.copy_of(file)
        return command(file, mode, *rest, **named)

    return open_copy


def with_files(command, flags, reads):
    """An OpenSees command that names files after some flags."""

    def call(*words):
        lead = (current.to_read if reads else current.copy_of) if current else lambda word: word
        flagged = (isinstance(before, str) and before in flags for before in (None,) + words)
        return command(*(lead(word) if named else word for named, word in zip(flagged, words)))

    return call


# Libraries keep the function that they find when they are imported.
builtins.open = io.open = opening(io.open)
io.open_code = leading(io.open_code)


class Files:
    """The files of one evaluation of a script."""

    def __init__(self, script):
        global current
        self.script = script
        self.run = os.path.realpath(script.start)
        # The clock of the file system may lag a little.
        self.began = time.time() - 0.05
        self.copies = [
            (os.path.realpath(original), os.path.normpath(script.folder / copy)) for original, copy in script.plan["copies"]
        ]
        if self.copies and os.stat is stat:
            for name in ("stat", "chdir", "listdir", "scandir", "mkdir", "remove", "unlink"):
                setattr(os, name, leading(getattr(os, name)))
        current = self

    def copy_of(self, path):
        """The run's copy of a file that is named by its absolute path, or else the path itself."""
        if not self.copies or not isinstance(path, (str, os.PathLike)):
            return path
        whole = os.path.realpath(path)
        if within(whole, self.run):
            return path
        for original, copy in self.copies:
            if within(whole, original):
                return copy + whole[len(original) :]
        # On another computer, the folders of the copies stand for those that are not there.
        for original, copy in self.copies:
            if within(original, whole) and not os.access(whole, os.F_OK):
                return copy[: len(whole) - len(original)]
        return path

    def to_read(self, path, module=False):
        """The same for a file that is read. Its content must be part of the run's key."""
        path = self.copy_of(path)
        if isinstance(path, (str, os.PathLike)) and self.unknown(os.path.realpath(path), module):
            self.script.refuse(
                "%s: the script reads %s, whose name isoquake could not foresee, so an edit of it would go unnoticed."
                " List it under the model's 'files'" % (self.script.place(), os.path.abspath(path))
            )
        return path

    def unknown(self, path, module):
        if any(within(path, folder) for folder in [self.run] + INSTALLED) or path.lower().endswith(FONTS):
            return False
        if not os.path.isfile(path) or stat(path).st_mtime >= self.began:
            return False
        if module:
            # A package that is installed for editing is found without the search path.
            return any(within(path, os.path.realpath(folder)) for folder in sys.path)
        # Libraries read their own settings, which are hidden, or are read during the import.
        frame = sys._getframe(2)
        while frame and not self.script.owns(frame.f_code.co_filename):
            if frame.f_code.co_filename.startswith("<frozen importlib"):
                return False
            frame = frame.f_back
        return frame is not None and (frame is sys._getframe(3) or os.sep + "." not in path)

    def find_spec(self, name, path, target=None):
        """Finds nothing, but has the search go through the copies."""
        if self.copies:
            sys.path[:] = [self.copy_of(folder) for folder in sys.path]
