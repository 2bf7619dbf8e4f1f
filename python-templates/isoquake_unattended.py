"""Keeps a user's script from waiting for a person or another process, and from ignoring the order to stop."""

import ast
import builtins
import itertools
import os
import sys
import types

from isoquake_values import insert, statements

# A script that asks this often does not accept an empty answer.
MOST_QUESTIONS = 100


def pass_on():
    """Raises the exception at hand again, if it is the one that ends the script."""
    error = sys.exc_info()[1]
    if error is not None and type(error).__module__.startswith("isoquake_") and not isinstance(error, Exception):
        raise error


def rewrite(tree):
    """Has each block that could swallow the end of the script pass it on first."""
    for statement, _, _ in statements(tree):
        blocks = [statement.body] if isinstance(statement, ast.ExceptHandler) else []
        last = getattr(statement, "finalbody", [])
        if any(isinstance(node, (ast.Break, ast.Continue, ast.Return)) for each in last for node in ast.walk(each)):
            blocks.append(last)
        for block in blocks:
            insert(block, 0, ast.Expr(ast.Call(ast.Name("_isoquake_pass_on", ast.Load()), [], [])), block[0])


def nothing(*values, **named):
    return None


def serial_pool(module):
    """Pools of multiprocessing do their work here and at once, where the model can be watched."""

    class Pool:
        def __init__(self, processes=None, initializer=None, initargs=(), *rest, **named):
            (initializer or nothing)(*initargs)

        def __enter__(self):
            return self

        __exit__ = close = join = terminate = nothing

        def apply(self, func, args=(), kwds=None):
            return func(*args, **(kwds or {}))

        def map(self, func, iterable, chunksize=None):
            return list(map(func, iterable))

        def starmap(self, func, iterable, chunksize=None):
            return list(itertools.starmap(func, iterable))

        def imap(self, func, iterable, chunksize=None):
            return iter(self.map(func, iterable))

        imap_unordered = imap

        def apply_async(self, func, args=(), kwds=None, callback=None, error_callback=None):
            return finished(self.apply(func, args, kwds), callback)

        def map_async(self, func, iterable, chunksize=None, callback=None, error_callback=None):
            return finished(self.map(func, iterable), callback)

        def starmap_async(self, func, iterable, chunksize=None, callback=None, error_callback=None):
            return finished(self.starmap(func, iterable), callback)

    def finished(value, callback):
        (callback or nothing)(value)
        return types.SimpleNamespace(get=lambda timeout=None: value, wait=nothing, ready=lambda: True, successful=lambda: True)

    module.Pool = module.ThreadPool = Pool


def serial_executor(module):
    """The same for the executors of concurrent.futures."""

    class Executor(module.Executor):
        def __init__(self, max_workers=None, context=None, initializer=None, initargs=(), **named):
            (initializer or nothing)(*initargs)

        def submit(self, work, /, *values, **named):
            future = module.Future()
            try:
                future.set_result(work(*values, **named))
            except Exception as error:
                future.set_exception(error)
            return future

    module.ProcessPoolExecutor = module.ThreadPoolExecutor = Executor


def without_windows(module):
    for name in ("use", "show", "pause", "ginput", "waitforbuttonpress"):
        if name in vars(module):
            setattr(module, name, nothing)


class Unattended:
    """Adapts the libraries that a script has imported, or imports later."""

    def __init__(self, script, forks):
        """forks: whether the script may start copies of its process, which keep its parameters."""
        self.script = script
        self.questions = 0
        self.adapters = {"matplotlib": without_windows, "matplotlib.pyplot": without_windows}
        if forks:
            self.adapters["multiprocessing"] = lambda module: module.set_start_method("fork", force=True)
        else:
            os.environ["JOBLIB_MULTIPROCESSING"] = "0"
            self.adapters["multiprocessing.pool"] = serial_pool
            self.adapters["concurrent.futures"] = serial_executor
            self.adapters["multiprocessing.process"] = lambda module: setattr(module.BaseProcess, "start", self.start)
        builtins.input = self.input
        builtins.breakpoint = nothing
        builtins._isoquake_pass_on = pass_on
        for name in self.adapters:
            if name in sys.modules:
                self.imported(sys.modules[name])

    def imported(self, module):
        self.adapters.get(module.__name__, nothing)(module)

    def input(self, prompt=""):
        self.questions += 1
        if self.questions > MOST_QUESTIONS:
            self.script.refuse(
                "%s: the script keeps asking for input, and nobody can answer. Assign the answer to a variable,"
                " which 'parameters' can then set" % self.script.place()
            )
        return ""

    def start(self):
        self.script.refuse(
            "%s: the script starts another process, where isoquake cannot reach its model. Call the function"
            " directly, or through a pool" % self.script.place()
        )
