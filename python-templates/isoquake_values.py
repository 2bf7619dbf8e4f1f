"""Puts the study's values in place of those that a user's script assigns."""

import ast
import copy
import numbers
import os
import re
import symtable
from collections.abc import Mapping
from pathlib import Path

DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


def statements(node, scope=()):
    """Each statement under a node in order, with its list and the functions and classes around it."""
    for field in ("body", "cases", "handlers", "orelse", "finalbody"):
        block = getattr(node, field, None)
        for statement in list(block) if isinstance(block, list) else []:
            yield statement, block, scope
            yield from statements(statement, scope + (statement,) if isinstance(statement, DEFINITIONS) else scope)


def targets(statement):
    """What an assignment gives values to."""
    pending = list(statement.targets) if isinstance(statement, ast.Assign) else []
    if isinstance(statement, ast.AnnAssign) and statement.value:
        pending = [statement.target]
    while pending:
        target = pending.pop()
        if isinstance(target, (ast.Tuple, ast.List)):
            pending += target.elts
        else:
            yield target.value if isinstance(target, ast.Starred) else target


def spelling(node):
    """The parts of a name such as a.b["c"]. A part that is computed is None."""
    if isinstance(node, ast.Attribute):
        return spelling(node.value) + [node.attr]
    if isinstance(node, ast.Subscript):
        return spelling(node.value) + [str(node.slice.value) if isinstance(node.slice, ast.Constant) else None]
    return [node.id if isinstance(node, ast.Name) else None]


def receiver(statement, *methods):
    """The object of a statement such as params.update(...), in a list."""
    method = getattr(statement.value, "func", None) if isinstance(statement, ast.Expr) else None
    return [method.value] if isinstance(method, ast.Attribute) and method.attr in methods else []


def call(method, *arguments):
    """A call of the script's Values, with expressions or constants."""
    function = ast.Attribute(ast.Name("_isoquake", ast.Load()), method, ast.Load())
    return ast.Call(function, [each if isinstance(each, ast.AST) else ast.Constant(each) for each in arguments], [])


def loaded(target):
    expression = copy.deepcopy(target)
    expression.ctx = ast.Load()
    return expression


def insert(block, index, statement, beside):
    block.insert(index, ast.fix_missing_locations(ast.copy_location(statement, beside)))


def remainder(name, parts, scope, module):
    """What a dotted name says beyond a variable, or None if it names nothing in that variable."""
    around = [each.name for each in scope]
    ways = [parts, around + parts, around[-1:] + parts]
    classes = [each.name for each in scope if isinstance(each, ast.ClassDef)]
    if classes and parts[0] == "self" and parts[1:]:
        ways += [classes[-1:] + parts[1:], parts[1:]]
    elif classes and around[-1] == "__init__":
        ways.append(classes[-1:] + parts)
    wanted = name.split(".")
    for way in ways + [[module] + way for way in ways[1:2]]:
        if wanted[: len(way)] == way:
            return tuple(wanted[len(way) :])
    return None


def is_array(value):
    return isinstance(value, (list, tuple, range)) or getattr(value, "ndim", 0) > 0


class Misfit(Exception):
    """A value of the study cannot stand for the script's."""


def fitted(value, own):
    """A value in the type that the script uses for its own."""
    if own is None:
        return copy.deepcopy(value)
    if hasattr(own, "default_factory") and hasattr(own, "default"):
        # A field of a dataclass.
        if callable(own.default_factory):
            made = fitted(value, own.default_factory())
            own.default_factory = lambda: copy.deepcopy(made)
        else:
            own.default = fitted(value, own.default)
        return own
    if isinstance(own, Mapping):
        raise Misfit("a dictionary, which the study would replace as a whole. Name an entry of it after a dot")
    if not isinstance(value, list):
        if is_array(own):
            raise Misfit("a list or an array, but the study gives one value. Give a list, such as [a, b]")
        if isinstance(value, str):
            if isinstance(own, numbers.Number):
                raise Misfit("a number, but the study gives text. Give a number")
            return Path(value) if isinstance(own, os.PathLike) else value
        return int(value) if isinstance(own, numbers.Integral) and value == int(value) else value
    if not is_array(own):
        raise Misfit("one value, but the study gives a list. Give one value")
    if len(own) == 0:
        raise Misfit("an empty list, which the script fills later. Give the values that it is filled from")
    if hasattr(own, "iloc"):
        raise Misfit("a pandas table, whose labels a list lacks. Give the values that it is made from")
    if hasattr(own, "ndim"):
        import numpy

        array = numpy.array(value)
        if array.ndim != own.ndim:
            raise Misfit("an array of %d dimensions, but the study's list has %d" % (own.ndim, array.ndim))
        return array.astype(own.dtype) if own.dtype.kind in "iub" and (array % 1 == 0).all() else array
    items = [fitted(item, own[min(index, len(own) - 1)]) for index, item in enumerate(value)]
    return own._make(items) if hasattr(own, "_make") else tuple(items) if isinstance(own, tuple) else items


def changed(holder, parts, change):
    """A dictionary, a list or an object with one entry changed. Raises LookupError if it has none such."""
    if not parts:
        return change(holder)
    if isinstance(holder, Mapping):
        key = {str(each): each for each in holder}[parts[0]]
    elif is_array(holder) and parts[0].isdigit():
        key = int(parts[0])
    elif hasattr(holder, parts[0]) and not callable(getattr(holder, parts[0])):
        entry = changed(getattr(holder, parts[0]), parts[1:], change)
        if hasattr(holder, "_replace"):
            return holder._replace(**{parts[0]: entry})
        # A frozen dataclass refuses setattr.
        (object.__setattr__ if hasattr(type(holder), "__dataclass_fields__") else setattr)(holder, parts[0], entry)
        return holder
    else:
        raise LookupError(parts[0])
    entry = changed(holder[key], parts[1:], change)
    if isinstance(holder, tuple):
        items = holder[:key] + (entry,) + holder[key + 1 :]
        return holder._make(items) if hasattr(holder, "_make") else items
    if hasattr(holder, "dtype") and holder.dtype.kind in "iub":
        # An array of integers would drop the fraction.
        holder = holder.astype(float)
    holder[key] = entry
    return holder


class Values:
    """The parameters of one evaluation of a script."""

    def __init__(self, script):
        self.script = script
        self.given = script.plan["parameters"]
        self.plain = {name: value for name, value in self.given.items() if "." not in name}
        self.reached = set()
        self.hints = {}
        self.keywords = {}
        # The statement that first took each dotted name, and each plain name in each file.
        self.taker = {}

    def rewrite(self, tree, path):
        """Follows each assignment of a parameter by one of the study's value."""
        found = list(statements(tree)) if self.given else []
        assignments = [(target, spelling(target), *each) for each in found for target in targets(each[0])]
        functions = [each for each in found if isinstance(each[0], ast.FunctionDef)]
        module = Path(path).parent.name if Path(path).stem == "__init__" else Path(path).stem
        for name in self.given:
            if name in self.plain:
                self.rewrite_plain(name, [each[2:] for each in assignments if each[1] == [name]])
            else:
                updates = [(target, spelling(target), *each) for each in found for target in receiver(each[0], "update")]
                self.rewrite_dotted(name, assignments + updates, module)
            for function, _, scope in functions:
                self.rewrite_keywords(name, function, scope + (function,), module)
            if isinstance(self.given[name], list):
                self.note_filling(name, found)

    def rewrite_plain(self, name, own):
        """A parameter's first assignment outside functions, or else its only one, is only a default."""
        outer = [each for each in own if not each[2]] or (own if len(own) == 1 else [])
        for statement, block, _ in outer:
            reads = any(isinstance(each, ast.Name) and each.id == name for each in ast.walk(statement.value))
            if ast.dump(statement.value) == ast.dump(outer[0][0].value) or not reads:
                about = (str(statement.file), ast.dump(statement.value), place_of(statement))
                line = ast.Assign([ast.Name(name, ast.Store())], call("assigned", name, ast.Name(name, ast.Load()), *about))
                insert(block, block.index(statement) + 1, line, statement)
            else:
                self.script.set_again[name] = place_of(statement)
        if own and not outer:
            self.hints[name] = "Several functions assign it, so name one of them, as in %s.%s" % (own[0][2][-1].name, name)

    def rewrite_dotted(self, name, assignments, module):
        for target, parts, statement, block, scope in assignments:
            rest = remainder(name, parts, scope, module)
            if rest is not None:
                entry = call("entry", name, loaded(target), rest, ast.dump(statement), place_of(statement))
                line = ast.Expr(entry) if isinstance(statement, ast.Expr) else ast.Assign([target], entry)
                insert(block, block.index(statement) + 1, line, statement)

    def rewrite_keywords(self, name, function, scope, module):
        every = function.args
        ordered = every.posonlyargs + every.args
        for arguments, defaults in (
            (ordered[len(ordered) - len(every.defaults) :], every.defaults),
            (every.kwonlyargs, every.kw_defaults),
        ):
            for index, (argument, default) in enumerate(zip(arguments, defaults)):
                rest = remainder(name, [argument.arg], scope, module) if default else None
                if rest is not None and name in self.plain:
                    self.hints.setdefault(name, "For the keyword default, write %s.%s" % (function.name, name))
                elif rest is not None:
                    keyword = ast.copy_location(call("keyword", name, default, rest), default)
                    defaults[index] = ast.fix_missing_locations(keyword)
                    line = ast.Expr(call("called", name, ast.Name(argument.arg, ast.Load())))
                    insert(function.body, int(ast.get_docstring(function) is not None), line, function)

    def note_filling(self, name, found):
        """A list that the script fills in afterwards no longer holds the study's values."""
        wanted = name.split(".")
        for statement, _, _ in found:
            filled = [spelling(each) + [None] for each in receiver(statement, "append", "extend", "insert", "fill")]
            for parts in filled + [spelling(each) for each in targets(statement)]:
                if parts[: len(wanted)] == wanted and parts[len(wanted) :]:
                    self.script.set_again[name] = place_of(statement)

    def note_globals(self, source):
        """A parameter also reaches a main script that reads it without assigning it."""
        missing = set(self.script.plan["required"]).intersection(self.plain) - self.reached
        text = source if isinstance(source, str) else source.decode("latin-1")
        if re.search(r"\b(globals|locals|vars|dir|eval)\(", text):
            self.reached.update(missing.intersection(re.findall(r"""["'](\w+)["']""", text)))
        pending = [symtable.symtable(source, "<script>", "exec")] if missing else []
        while pending:
            table = pending.pop()
            pending += table.get_children()
            for symbol in (table.lookup(name) for name in missing.intersection(table.get_identifiers())):
                bound = symbol.is_assigned() or symbol.is_parameter() or symbol.is_imported()
                if symbol.is_referenced() and not bound and not symbol.is_free():
                    self.reached.add(symbol.get_name())

    def fit(self, name, own):
        if isinstance(own, numbers.Real):
            self.script.defaults[name] = own
        try:
            return fitted(self.given[name], own)
        except Misfit as misfit:
            return self.script.refuse("%s: the script's %s is %s" % (self.script.place(), name, misfit))

    def value(self, name, own):
        self.reached.add(name)
        return self.fit(name, own)

    def assigned(self, name, own, file, expression, place):
        """Which assignment of a file comes first is known only when it runs, since it may be in a branch."""
        if self.taker.setdefault((name, file), expression) == expression:
            return self.value(name, own)
        self.script.set_again[name] = place
        return own

    def entry(self, name, holder, rest, statement, place):
        """The first statement that gives the entry a value is only a default, and so are its repeats."""

        def change(own):
            if self.taker.setdefault(name, statement) == statement:
                return self.value(name, own)
            if not is_array(own) and own != self.given[name]:
                self.script.set_again[name] = place
            return own

        try:
            return changed(holder, rest, change)
        except LookupError:
            self.hints[name] = "What the script assigns at %s has no entry %s" % (place, ".".join(rest))
            return holder

    def keyword(self, name, holder, rest):
        try:
            holder = changed(holder, rest, lambda own: self.fit(name, own))
            self.keywords.setdefault(name, []).append(holder)
            self.hints[name] = "It is a keyword default, and no call of its function leaves that argument out"
        except LookupError:
            pass
        return holder

    def called(self, name, argument):
        if any(argument is default for default in self.keywords.get(name, [])):
            self.reached.add(name)
            self.taker.setdefault(name, "a keyword default")

    def require(self):
        """Refuses a parameter that the study names and the script has not taken."""
        if self.script.plan.get("then"):
            self.note_globals(self.script.plan["then"])
        for name in self.script.plan["required"]:
            if name not in self.reached:
                hint = self.hints.get(name, "The script neither assigns nor reads it. Spell it as the script does")
                self.script.refuse("the parameter %s never reaches the script. %s" % (name, hint))


def place_of(statement):
    return "%s, line %d" % (Path(statement.file).name, statement.lineno)
