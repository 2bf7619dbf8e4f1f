"""Reads the code cells of a Jupyter notebook as plain Python."""

import ast
import json
import re

# These change how a notebook looks, or what is installed, and not what it computes.
HARMLESS = re.compile(
    r"%(matplotlib|load_ext|reload_ext|autoreload|aimport|config|pip|conda|mamba|precision|reset|clear|ls|pwd|whos?)\b"
    r"|%%(time|capture)\b"
    r"|!\s*(\S*python\S* -m |\{sys.executable\} -m )?(pip3?|conda|mamba|apt|apt-get|ls|dir|pwd|echo|cat|head)\b[^>]*$"
    r"|[\w.]+\?+$"
)


def plain(line):
    """The Python for a line that only IPython reads, or None if it is no such line."""
    indent, text = re.match(r"(\s*)(.*?)\s*$", line).groups()
    magic, _, rest = text.partition(" ")
    if HARMLESS.match(text):
        return indent + "pass"
    if magic == "%time":
        return indent + rest.strip()
    if magic == "%cd":
        return indent + "__import__('os').chdir(%r)" % rest.strip("\"' ")
    if magic == "%run" and re.fullmatch(r"(-i )?\S+\.(py|ipynb)", rest):
        return indent + "_isoquake.script.include(%r)" % rest.split()[-1]
    if re.match(r"(\w+ *= *)?[%!]", text):
        return indent + refusal("only Jupyter can run '%s'. Write it in plain Python, or remove it" % text)
    return None


def refusal(why):
    return "_isoquake.script.refuse(_isoquake.script.place() + %r)" % (": " + why)


def parsed(source, name):
    """A fault in a cell counts only when the cell is reached, as it does in Jupyter."""
    lines = source.split("\n")
    if re.match(r"%%(markdown|md|html|latex)\b", source):
        lines = []
    elif source.startswith("%%") and not HARMLESS.match(source):
        lines = lines[:1]
    while True:
        text = "\n".join(lines)
        try:
            return text, ast.parse(text, name)
        except SyntaxError as error:
            index = min(error.lineno or 1, len(lines)) - 1
            line = plain(lines[index])
            lines = lines[:index] + [line] + lines[index + 1 :] if line else [""] * index + [refusal(error.msg)]


def cells(content, path):
    """The name, the text and the tree of each code cell. Cells of every kind are counted from the top."""
    try:
        every = json.loads(content)["cells"]
    except (ValueError, LookupError, TypeError):
        raise SyntaxError("this is not a Jupyter notebook of format 4", (path, 1, 1, "")) from None
    for number, cell in enumerate(every, 1):
        if cell.get("cell_type") == "code":
            name = "%s, cell %d" % (path, number)
            yield (name, *parsed("".join(cell.get("source", "")), name))
