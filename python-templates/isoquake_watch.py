"""Watches a user's script build its models, and stops it when gravity is done on the one to take.

The plan's "take" says which that is:
  first      the first that the script pushes or shakes, or else its last
  built N    the Nth that it builds
  shaken N   the Nth that it shakes straight after gravity
  none       the script is followed to its end, to find out what models it has
"""

import contextlib
import os
import re
import sys

from isoquake_log import Log
from isoquake_script import Script, ops, real, tell
from isoquake_solver import choose_solver, use_solver

SOLVER = ("integrator", "constraints", "numberer", "system", "test", "algorithm")
TIES = ("equalDOF", "equalDOF_Mixed", "rigidDiaphragm", "rigidLink")
DAMPING = ("rayleigh", "modalDamping", "region")
OTHERS = ("pattern", "load", "eleLoad", "sp", "loadConst", "analysis", "remove", "setNodeDisp", "setNodeVel")


class Taken(BaseException):
    """Ends the script."""


def lenient(command, kind):
    """The script's own earthquake is never run, so its record may be missing."""

    def call(*words):
        with contextlib.suppress(*[Exception] * (words[0] == kind)):
            command(*words)

    return call


class Pattern:
    """A load pattern, with the sizes of its nodal loads along each axis."""

    def __init__(self, ground):
        self.ground = ground
        self.state = "new"
        self.sizes = [0.0, 0.0, 0.0]
        self.spread = False
        self.imposed = False

    def axis(self):
        return 1 + self.sizes.index(max(self.sizes)) if any(self.sizes) else 0


class Watched(Script):
    """A script that builds a building."""

    def __init__(self, plan):
        super().__init__(plan)
        self.stopped = ""
        self.analysing = self.pretended = False
        self.built = self.shaken = self.dimensions = 0
        self.rule, self.number = plan["take"]
        self.budget = plan.get("budget")
        self.log = Log(self)
        self.start_afresh()
        for name in SOLVER + TIES + DAMPING + OTHERS:
            command = getattr(ops, name)
            setattr(ops, name, lambda *words, name=name, call=command: self.seen(name, list(words)) or call(*words))
        for name in filter(vars(real).__contains__, plan.get("asking", [])):
            command = getattr(ops, name)
            setattr(ops, name, lambda *words, name=name, call=command: self.asked(name) or call(*words))
        ops.wipe = self.wipe
        ops.timeSeries = lenient(ops.timeSeries, "Path")
        ops.pattern = lenient(ops.pattern, "UniformExcitation")
        ops.model = self.model

    def start_afresh(self):
        self.patterns = {}
        self.pattern = Pattern(False)
        self.own = {}
        self.transient = False
        self.ties = []
        self.excited = False
        self.up = self.plan["vertical"]
        self.failure = self.lost = self.wiped = ""
        # The analyses that the script has begun on this model, and that were let pass.
        self.passed = []
        self.log.paused = False

    def nodes(self):
        return real.getNodeTags() if self.dimensions else []

    def wanted(self):
        """Whether the present model is known to be the one to take."""
        return self.rule == "first" or (self.rule == "built" and self.built + 1 == self.number)

    def wipe(self):
        """The wipe of the model to take waits, since it may be the script's last word."""
        if self.stopped or self.wiped:
            return
        if not self.nodes() or not self.wanted():
            self.discard()
            return
        self.log.mark("wiped")
        self.wiped = self.place()
        if self.rule != "first":
            self.stop()

    def discard(self):
        count = len(self.nodes())
        self.built += count > 0
        real.wipe()
        self.start_afresh()
        self.log.mark("wipe", count)

    def model(self, *words):
        if self.wiped and not self.stopped:
            self.discard()
        self.seen("model", words)
        self.dimensions = next(word for word in words if not isinstance(word, str))
        real.model(*words)
        self.log.add("model", words)

    def seen(self, name, words):
        # The script may have caught what stopped it.
        if self.stopped or self.wiped:
            raise Taken()
        if name == "pattern":
            self.pattern = self.patterns[words[1]] = Pattern(words[0] != "Plain")
            if words[0] == "UniformExcitation" and words[2] <= 3:
                self.pattern.sizes[words[2] - 1] = 1.0
        elif name == "load":
            for axis, size in enumerate(words[1 : 1 + self.dimensions]):
                self.pattern.sizes[axis] += 0 if isinstance(size, str) else abs(size)
        elif name in ("eleLoad", "sp"):
            self.pattern.spread |= name == "eleLoad"
            self.pattern.imposed |= name == "sp" and words[2] != 0
        elif name == "loadConst":
            self.settle()
        elif name == "remove" and words[0] in ("loadPattern", "pattern"):
            self.patterns.pop(words[1], None)
        elif name == "analysis":
            self.transient = words[0].endswith("Transient")
        elif name in SOLVER:
            self.own[name] = words
        elif name in TIES:
            self.ties.append([name] + words)
        elif name.startswith("setNode"):
            self.reach("moving")

    def waiting(self):
        """The tags of the patterns that were never analysed, by what they are."""
        found = {"gravity": [], "push": [], "ground": []}
        for tag, pattern in self.patterns.items():
            axis = pattern.axis()
            sideways = axis in self.plan["directions"] or (axis and self.up and axis != self.up)
            if pattern.state != "new":
                continue
            if pattern.ground:
                found["ground" if sideways or not axis or self.transient else "gravity"].append(tag)
            elif sideways or pattern.imposed:
                found["push"].append(tag)
            elif axis or pattern.spread:
                found["gravity"].append(tag)
        return found

    def analyze(self, *values):
        self.seen("analyze", values)
        if "shaking" not in self.passed:
            self.before_analyze(values)
        if "asking" in self.plan:
            self.pretended = True
            result = 0
        elif self.rule == "none" and self.passed and self.limited():
            result = self.analyze_within_budget(*values)
        else:
            result = super().analyze(*values)
        self.log.add("analyze", values)
        return result

    def before_analyze(self, values):
        new = self.waiting()
        self.excited |= bool(new["ground"])
        ramping = new["gravity"] or any(each.state == "ramped" for each in self.patterns.values())
        if self.transient and (new["ground"] or new["push"] or not ramping):
            self.reach("shaking" if self.excited else "forcing" if new["push"] else "history", *values)
        elif new["push"] or re.match("Displacement|Arc|MinUnbal", self.own.get("integrator", [""])[0]):
            self.reach("pushover")
        if self.passed:
            return
        self.drop_earthquakes()
        for tag in new["gravity"]:
            self.patterns[tag].state = "ramped" if self.transient else "analysed"
            self.up = self.up or self.patterns[tag].axis()

    def reach(self, what, *words):
        """The script begins an analysis that goes beyond gravity. It is stopped if this is the model to take."""
        if what in self.passed:
            return
        self.log.mark(what, *words)
        if not self.passed:
            self.shaken += what == "shaking"
            if self.wanted() or (self.rule, what, self.number) == ("shaken", "shaking", self.shaken):
                self.analysing = True
                self.stop()
        self.passed.append(what)
        self.log.paused = True

    def limited(self):
        """Whether a search for models has gone far enough to limit the script's analyses."""
        if "running" not in self.budget and ("shaking" in self.passed or not self.plan["mayShake"]):
            self.budget["running"] = True
            tell("alive")
        return "running" in self.budget

    def analyze_within_budget(self, steps=1, *rest):
        """Does as many steps as the budget allows, and pretends the rest."""
        work = self.budget["work"]
        size = max(1, len(self.nodes())) if work else 1
        done = min(steps, (work + size - 1) // size)
        self.budget["work"] = max(0, work - done * size)
        result = real.analyze(done, *rest) if done else 0
        if result == 0 and done < steps and rest:
            real.setTime(real.getTime() + (steps - done) * rest[0])
        return result

    def asked(self, name):
        """A script whose analyses were pretended must not learn of their results."""
        if self.pretended or name == "recorder":
            self.refuse("the script asks for the results of its analysis")

    def stop(self):
        self.stopped = self.place()
        raise Taken()

    def drop_earthquakes(self):
        new = self.waiting()
        for tag in new["ground"] + new["push"]:
            with contextlib.suppress(Exception):
                real.remove("loadPattern", tag)
            del self.patterns[tag]

    def search(self):
        """Follows the script to its end, so that the log tells of all its models."""
        problem = self.attempt(lambda: self.run(sys.argv[0]))
        if problem and not self.exited:
            self.log.mark("unfinished", problem)
        elif not self.shaken and "shaking" not in self.passed and (not self.built or self.nodes()):
            self.run_then()
        self.log.write()

    def run_then(self):
        vars(self.main).setdefault("ops", ops)
        return self.attempt(lambda: exec(self.plan["then"], vars(self.main)))

    def build(self):
        """Runs the script, and leaves its model at rest under gravity. Gives why it does not stand, or nothing."""
        problem = self.attempt(lambda: self.run(sys.argv[0]))
        if self.stopped or self.wiped:
            self.rule = "first"
        elif self.exited:
            self.log.mark("exit", problem.rpartition(":")[0])
        elif problem:
            self.refuse(problem)
        first = self.stopped
        self.stopped = self.wiped = ""
        if self.wanted():
            self.drop_earthquakes()
        problem = self.run_then()
        if problem and not self.stopped and not self.wiped:
            self.refuse("under 'then', " + problem)
        elif not self.stopped and not self.wanted():
            self.refuse("the script ends before it has %s model %d" % (self.rule, self.number))
        self.stopped = self.stopped or first
        self.drop_earthquakes()
        self.values.require()
        os.chdir(self.start)
        self.settle()
        return self.take_over()

    def take_over(self):
        """Makes sure that the model is the one that the study speaks of, and holds its loads."""
        where = self.stopped and "; it was stopped at " + self.stopped
        if not real.getNodeTags():
            self.refuse("the script makes no nodes. If it only defines functions, call them under 'then'")
        for kind, known in (("node", real.getNodeTags()), ("element", real.getEleTags())):
            for tag in sorted(set(self.plan[kind + "s"]) - set(known)):
                self.refuse("the model has no %s %d, which the study names%s" % (kind, tag, where))
        unanalysed = self.waiting()["gravity"]
        if unanalysed and self.analysing:
            unanalysed = self.stand_under(unanalysed)
        for tag in unanalysed:
            self.refuse(
                "the script never analyses the gravity load pattern %d%s. Add a static analysis of it,"
                " in the script or under 'then'. A load along the excitation counts as the start of a pushover,"
                " so leave any such load out of the gravity analysis" % (tag, where)
            )
        if self.lost:
            return "its analyze of gravity failed to converge, at " + self.lost
        real.remove("recorders")
        real.loadConst("-time", 0.0)
        real.wipeAnalysis()
        return ""

    def stand_under(self, tags):
        """Applies the constant loads that the script left to its own analysis. Gives those that do not act."""
        self.asked("analyze")
        use_solver({**choose_solver(self), "integrator": ["LoadControl", 0.0]}, "Static")
        if real.analyze(1) != 0:
            self.lost = "the constant loads that it leaves to its own analysis"
            return []
        self.log.mark("constant")
        return [tag for tag in tags if real.getLoadFactor(tag) == 0]
