"""Runs a user's own OpenSeesPy script, with the study's values in place of the script's."""

import ast
import builtins
import contextlib
import gc
import importlib.machinery
import importlib.util
import io
import os
import re
import sys
import traceback
import types
from pathlib import Path

sys.dont_write_bytecode = True

import isoquake_files
import isoquake_unattended
from isoquake_notebook import cells
from isoquake_values import Values, statements

os.environ["MPLBACKEND"] = "Agg"
supervised = False

# A script may redirect or close the standard output.
SIGNALS = os.dup(1)

try:
    import openseespy.opensees as ops
except ModuleNotFoundError:
    # conda-forge's build has the same module under another name.
    import opensees as ops

    sys.modules["openseespy"] = types.ModuleType("openseespy")
    sys.modules["openseespy"].__path__ = []
    sys.modules["openseespy"].opensees = sys.modules["openseespy.opensees"] = ops
sys.modules.setdefault("opensees", ops)

ops.timeSeries = isoquake_files.with_files(ops.timeSeries, ("-filePath", "-fileTime", "-file"), reads=True)
ops.recorder = isoquake_files.with_files(ops.recorder, ("-file", "-xml", "-binary"), reads=False)

# The commands as they are before any is watched.
real = types.SimpleNamespace(**{name: each for name, each in vars(ops).items() if name[0] != "_"})


def tell(word, text=""):
    """Prints a line for isoquake to read."""
    with contextlib.suppress(Exception):
        sys.__stdout__.flush()
    os.write(SIGNALS, ("\n@isoquake %s %s\n" % (word, str(text).replace("\n", " "))).encode("utf-8", "replace"))


def preload(folder):
    """Imports the large libraries that the scripts in a folder name."""
    text = " ".join(path.read_text("latin-1") for kind in ("*.py", "*.ipynb") for path in Path(folder).rglob(kind))
    for name in ("numpy", "scipy", "pandas", "matplotlib.pyplot"):
        if re.search(r"(import|from) +" + name, text) and importlib.util.find_spec(name.split(".")[0]):
            importlib.import_module(name)


class Blank(types.ModuleType):
    """Stands in for a drawing library, and does nothing."""

    __path__ = []
    __all__ = []

    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *values, **named):
        return self

    __getitem__ = __setitem__ = __call__

    def __iter__(self):
        return iter((self, self))


class NoDrawing:
    """Finds a blank for the viewers of models, and for matplotlib where that is not installed."""

    def __init__(self):
        absent = importlib.util.find_spec("matplotlib") is None
        self.names = r"opsvis|vfo|openseespy\.postprocessing" + ("|matplotlib|mpl_toolkits" if absent else "")

    def find_spec(self, name, path, target=None):
        return importlib.machinery.ModuleSpec(name, self) if re.match(r"(%s)(\.|$)" % self.names, name) else None

    def create_module(self, spec):
        return Blank(spec.name)

    def exec_module(self, module):
        pass


LOADER = importlib.machinery.SourceFileLoader
USUAL_CODE, USUAL_EXECUTION = LOADER.get_code, LOADER.exec_module


class Script:
    """A user's script in its folder."""

    def __init__(self, plan):
        self.plan = plan
        self.defaults = {}
        self.set_again = {}
        self.failure = ""
        self.lost = ""
        self.exited = False
        self.start = Path.cwd()
        self.folder = self.start / (plan["prefix"] + "model")
        os.chdir(plan["home"])
        sys.path.insert(0, os.getcwd())
        sys.argv = [Path(plan["name"]).name] + plan.get("outputs", [])
        sys.meta_path.insert(0, NoDrawing())
        self.files = isoquake_files.Files(self)
        sys.meta_path.insert(0, self.files)
        self.values = builtins._isoquake = Values(self)
        forks = "outputs" in plan and sys.platform == "linux"
        self.unattended = isoquake_unattended.Unattended(self, forks)
        self.main = types.ModuleType("__main__")
        vars(self.main).update(self.values.plain, exec=self.execute)

        # quoFEM's scripts import their values from this file.
        if not Path("params.py").exists():
            Path("params.py").write_text("".join("%s = %r\n" % each for each in self.values.plain.items()), "utf-8")
        LOADER.get_code = lambda loader, name: self.module_code(loader, name)
        LOADER.exec_module = lambda loader, module: USUAL_EXECUTION(loader, module) or self.unattended.imported(module)
        ops.analyze = self.analyze
        ops.recorder = lambda kind, *rest: 0 if kind in ("display", "plot") else real.recorder(kind, *rest)

    def owns(self, path):
        return not str(path).startswith("<") and isoquake_files.within(os.path.abspath(path), str(self.folder))

    def module_code(self, loader, name):
        path = self.files.to_read(loader.get_filename(name), module=True)
        return self.compile(Path(path).read_bytes(), path) if self.owns(path) else USUAL_CODE(loader, name)

    def compile(self, source, path):
        return self.compile_parts([(path, source, ast.parse(source, path))], path)[0]

    def compile_parts(self, parts, path):
        """Compiles a file, or the cells of a notebook, with the study's values. Each has a name, a text and a tree."""
        for name, _, tree in parts:
            for statement, _, _ in statements(tree):
                statement.file = name
        # Each part is a block of one whole, so that the first assignment in all the cells is known.
        whole = ast.Module([tree for _, _, tree in parts], [])
        self.values.rewrite(whole, path)
        isoquake_unattended.rewrite(whole)
        return [compile(tree, name, "exec") for name, _, tree in parts]

    def execute(self, source, shared=None, local=None):
        """As exec, for a script that is put together with exec(open(name).read())."""
        caller = sys._getframe(1)
        if isinstance(source, str):
            same = (path for path in self.folder.rglob("*.py") if path.read_text("utf-8", "replace") == source)
            self.values.note_globals(source)
            source = self.compile(source, str(next(same, "<string>")))
        return exec(source, *((caller.f_globals, caller.f_locals) if shared is None else (shared, local)))

    def analyze(self, *values):
        """A failed analyze raises no error. One that succeeds later has recovered from it."""
        result = real.analyze(*values)
        self.failure = self.place() if result else ""
        return result

    def settle(self):
        """Once the loads are held or the model is wiped, there is no recovering."""
        self.lost = self.lost or self.failure

    def place(self, frames=None):
        """The file and the line that the user's script has reached."""
        for frame in reversed(frames or traceback.extract_stack()):
            if self.owns(frame.filename):
                return "%s, line %d" % (Path(frame.filename).name, frame.lineno)
        return self.plan["name"]

    def run(self, name):
        path = os.path.abspath(name)
        self.main.__file__ = path
        sys.modules["__main__"] = self.main
        self.include(path)

    def include(self, name):
        """Runs a script or a notebook among the main script's variables."""
        path = os.path.abspath(self.files.to_read(name))
        source = Path(path).read_bytes()
        if path.lower().endswith(".ipynb"):
            parts = list(cells(source, path))
            vars(self.main).update(display=isoquake_unattended.nothing, get_ipython=Blank("IPython"))
        else:
            parts = [(path, source, ast.parse(source, path))]
        for (_, text, _), code in zip(parts, self.compile_parts(parts, path)):
            self.values.note_globals(text)
            exec(code, vars(self.main))

    def attempt(self, work):
        """Gives what went wrong, with its file and line, or nothing."""
        try:
            work()
        except SyntaxError as error:
            if "null bytes" in error.msg:
                return "%s: %s. Is a file saved as UTF-16? Save it as UTF-8" % (self.plan["name"], error.msg)
            return "%s, line %s: %s" % (Path(str(error.filename)).name, error.lineno, error.msg)
        except BaseException as error:
            self.exited = isinstance(error, SystemExit) and not error.code
            what = "the script calls exit" if self.exited else "%s: %s" % (type(error).__name__, error)
            return "%s: %s" % (self.place(traceback.extract_tb(error.__traceback__)), what)
        return ""

    def refuse(self, text):
        """Ends the process for a fault in the user's script."""
        tell("error", text)
        os._exit(0)

    def end(self, word, text=""):
        (self.start / (self.plan["prefix"] + "ended")).touch()
        tell(word, text)


def flush_files():
    for each in gc.get_objects():
        if type(each) in (io.TextIOWrapper, io.BufferedWriter) and not each.closed and each.writable():
            each.flush()


def program(plan):
    """Runs a script that does its own analysis, by quoFEM's convention."""
    script = Script(plan)
    for name in ("wipe", "loadConst"):
        setattr(ops, name, lambda *values, command=getattr(real, name): script.settle() or command(*values))
    script.main.listQoI = plan["outputs"]
    results = Path("results.out").absolute()
    results.unlink(missing_ok=True)
    problem = script.attempt(lambda: script.run(sys.argv[0]))
    script.settle()
    if script.lost:
        return script.end("stopped", "its analyze failed to converge, at " + script.lost)

    for after in plan["postprocessor"] if not problem or script.exited else []:
        real.remove("recorders")
        flush_files()
        os.chdir(results.parent)
        problem = script.attempt(lambda: script.run(after))
    flush_files()
    found = results.read_text().replace(",", " ").split() if results.exists() else []
    complete = len(found) == len(plan["outputs"])
    if problem and not script.exited:
        script.refuse(problem)
    elif problem and not complete:
        script.refuse(problem + " before results.out is complete")
    elif not complete:
        script.refuse(
            "the script wrote %d results to results.out, and the study names %d outputs"
            % (len(found), len(plan["outputs"]))
        )
    script.values.require()
    (script.start / (plan["prefix"] + "results.out")).write_text(" ".join(found) + "\n")
    return script.end("finished")
