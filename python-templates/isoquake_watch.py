"""Watches a user's script build its model, and stops it when gravity is done."""

import contextlib
import os
import re
import sys

from isoquake_script import Script, ops, real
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
        self.ending = "it ran to its end"
        self.start_afresh()
        for name in SOLVER + TIES + DAMPING + OTHERS:
            setattr(ops, name, lambda *words, name=name: self.seen(name, list(words)) or getattr(real, name)(*words))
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
        self.damping = {}
        self.dimensions = 0
        self.up = self.plan["vertical"]
        self.failure = self.lost = self.wiped = ""

    def wipe(self):
        """A wipe waits, since it may be the script's last word. Only a new model carries it out."""
        if self.dimensions and real.getNodeTags():
            self.wiped = self.place()

    def model(self, *words):
        if self.wiped and not self.stopped:
            real.wipe()
            self.start_afresh()
        self.dimensions = next(word for word in words if not isinstance(word, str))
        return real.model(*words)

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
        elif name == "region" and "-rayleigh" in words:
            self.damping["region %s" % words[0]] = words[words.index("-rayleigh") :]
        elif name in ("rayleigh", "modalDamping"):
            self.damping[name] = words
        elif name.startswith("setNode"):
            self.stop("where it sets the building moving")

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
        new = self.waiting()
        ramping = new["gravity"] or any(each.state == "ramped" for each in self.patterns.values())
        if self.transient and (new["ground"] or new["push"] or not ramping):
            self.stop("where its own time history starts")
        elif new["push"] or re.match("Displacement|Arc|MinUnbal", self.own.get("integrator", [""])[0]):
            self.stop("where its own pushover starts")
        self.drop_earthquakes()
        for tag in new["gravity"]:
            self.patterns[tag].state = "ramped" if self.transient else "analysed"
            self.up = self.up or self.patterns[tag].axis()
        return super().analyze(*values)

    def stop(self, why):
        self.stopped = self.place() + ", " + why
        raise Taken()

    def drop_earthquakes(self):
        new = self.waiting()
        for tag in new["ground"] + new["push"]:
            with contextlib.suppress(Exception):
                real.remove("loadPattern", tag)
            del self.patterns[tag]

    def build(self):
        """Runs the script, and leaves its model at rest under gravity. Gives why it does not stand, or nothing."""
        problem = self.attempt(lambda: self.run(sys.argv[0]))
        if self.stopped:
            self.ending = "it was stopped at " + self.stopped
        elif self.wiped:
            self.ending = "it was taken before its wipe at " + self.wiped
        elif self.exited:
            self.ending = "it was taken at " + problem.replace(":", ",")
        elif problem:
            self.refuse(problem)
        self.stopped = self.wiped = ""
        self.drop_earthquakes()
        vars(self.main).setdefault("ops", ops)
        problem = self.attempt(lambda: exec(self.plan["then"], vars(self.main)))
        if problem and not self.stopped:
            self.refuse("under 'then', " + problem)
        self.drop_earthquakes()
        os.chdir(self.start)
        self.settle()
        return self.take_over()

    def take_over(self):
        """Makes sure that the model is the one that the study speaks of, and holds its loads."""
        if not real.getNodeTags():
            self.refuse("the script makes no nodes. If it only defines functions, call them under 'then'")
        for kind, known in (("node", real.getNodeTags()), ("element", real.getEleTags())):
            for tag in sorted(set(self.plan[kind + "s"]) - set(known)):
                self.refuse("the model has no %s %d, which the study names; %s" % (kind, tag, self.ending))
        unanalysed = self.waiting()["gravity"]
        if unanalysed and self.ending.startswith("it was stopped"):
            unanalysed = self.stand_under(unanalysed)
        for tag in unanalysed:
            self.refuse(
                "the script never analyses the gravity load pattern %d; %s. Add a static analysis of it,"
                " in the script or under 'then'" % (tag, self.ending)
            )
        if self.lost:
            return "its analyze of gravity failed to converge, at " + self.lost
        real.remove("recorders")
        real.loadConst("-time", 0.0)
        real.wipeAnalysis()
        return ""

    def stand_under(self, tags):
        """Applies the constant loads that the script left to its own analysis. Gives those that do not act."""
        use_solver({**choose_solver(self), "integrator": ["LoadControl", 0.0]}, "Static")
        if real.analyze(1) != 0:
            self.lost = "the constant loads that it leaves to its own analysis"
            return []
        self.ending += ", and its constant loads were applied statically"
        return [tag for tag in tags if real.getLoadFactor(tag) == 0]
