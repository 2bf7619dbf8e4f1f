"""Shakes or surveys the model that a user's script has built."""

import contextlib
import math
import time

import isoquake_script
from isoquake_script import real as ops
from isoquake_solver import choose_solver, use_solver
from isoquake_watch import Watched

# Tried in turn on a step that the usual algorithm fails, before it is halved.
FALLBACKS = (["NewtonLineSearch"], ["KrylovNewton"], ["ModifiedNewton", "-initial"])
HALVINGS = 6

# Steps between two looks at the drifts, the ties and the clock.
STRIDE = 100


def equations(script):
    """Each tie as sums that must stay as they are. A term is a node, a degree of freedom and a factor."""
    axes = range(1, 1 + script.dimensions)
    for kind, first, second, *rest in script.ties:
        if kind == "equalDOF":
            yield from ([(second, axis, 1.0), (first, axis, -1.0)] for axis in axes if axis in rest)
        elif kind != "equalDOF_Mixed":
            turns = [first] if kind == "rigidDiaphragm" else [] if "bar" in first else [3] if len(axes) == 2 else axes
            for follower in rest:
                arm = [here - there for here, there in zip(ops.nodeCoord(follower), ops.nodeCoord(second))]
                for axis in (each for each in axes if kind != "rigidDiaphragm" or each != first):
                    yield [(follower, axis, 1.0), (second, axis, -1.0)] + [
                        (
                            second,
                            3 if len(axes) == 2 else 3 + turn,
                            (-1 if (turn - axis) % 3 == 1 else 1) * arm[5 - axis - turn],
                        )
                        for turn in turns
                        if turn != axis
                    ]


def sum_of(terms):
    return sum(factor * ops.nodeDisp(node, freedom) for node, freedom, factor in terms)


class Shaking:
    """A time history that does not give up at the first step that fails to converge."""

    def __init__(self, script):
        self.script = script
        self.plan = script.plan
        self.solver = choose_solver(script)
        use_solver(self.solver)
        self.sums = [(terms, sum_of(terms)) for terms in equations(script)]
        self.reach = 1e-5 / self.plan["metre"]

    def run(self):
        """Gives "finished" or "stopped", and a note."""
        steps, dt = self.plan["steps"], self.plan["dt"]
        done = retried = 0
        last_word = time.time()
        while done < steps:
            count = min(STRIDE, steps - done)
            if ops.analyze(count, dt) == 0:
                done += count
            else:
                done = round(ops.getTime() / dt) + 1
                retried += 1
                if not self.retry(dt, HALVINGS):
                    return "stopped", "no algorithm or smaller step converged at %.4f s" % ops.getTime()
                ops.test(*self.solver["test"])
                ops.algorithm(*self.solver["algorithm"])
            self.check_ties()
            if self.collapsed():
                return "stopped", "collapsed by %.2f s" % ops.getTime()
            if isoquake_script.supervised and time.time() > last_word + 1:
                last_word = time.time()
                isoquake_script.tell("alive", done / steps)
        return "finished", "steps retried: %d" % retried if retried else ""

    def retry(self, dt, halvings_left):
        test = self.solver["test"]
        for algorithm in FALLBACKS:
            # Transformation keeps something of a step that has failed, unless it is made anew.
            if self.solver["constraints"] == ["Transformation"] and self.sums:
                use_solver(self.solver)
            ops.test(*test[:-1], max(200, test[-1]))
            ops.algorithm(*algorithm)
            if ops.analyze(1, dt) == 0:
                return True
        return halvings_left > 0 and all(self.retry(dt / 2, halvings_left - 1) for _ in range(2))

    def collapsed(self):
        return any(
            abs(ops.nodeDisp(upper, way) - sum(ops.nodeDisp(node, way) for node in lower))
            >= self.plan["collapseDrift"] * height
            for lower, upper, height, way in self.plan["storeys"]
        )

    def check_ties(self):
        """Ends the process if a tie has slipped by a hundredth of the floors' largest movement."""
        for node in self.plan["floors"]:
            self.reach = max(self.reach, *(abs(ops.nodeDisp(node, way)) for way in self.plan["directions"]))
        for terms, start in self.sums:
            if abs(sum_of(terms) - start) > 0.01 * self.reach:
                self.script.refuse(
                    "node %d does not follow node %d under 'constraints %s', so the results would be wrong."
                    " Let isoquake choose with 'solver: {constraints: auto}', or name another"
                    % (terms[0][0], terms[1][0], self.solver["constraints"][0])
                )


def history(plan):
    script = Watched(plan)
    fault = script.build()
    if fault:
        return script.end("stopped", fault)
    for name, *words in plan["commands"]:
        spelt = (ops.eleNodes(int(word[1:]))[:2] if str(word).startswith("@") else [word] for word in words)
        getattr(ops, name)(*(word for some in spelt for word in some))
    shaking = Shaking(script)
    ops.record()
    ending = shaking.run()
    # Recorder files are complete only after wipe.
    ops.wipe()
    return script.end(*ending)


def reaction_along(axis):
    return sum(ops.nodeReaction(node, axis) for node in ops.getNodeTags() if axis in ops.getFixedDOFs(node))


def mass_along(axis):
    """The mass that moves along an axis, the elements' own included: the force that accelerates it by 1."""
    free = [node for node in ops.getNodeTags() if axis not in ops.getFixedDOFs(node) and len(ops.nodeDisp(node)) >= axis]
    forces = []
    for acceleration in (1.0, 0.0):
        for node in free:
            ops.setNodeAccel(node, axis, acceleration)
        ops.reactions("-dynamic")
        forces.append(sum(ops.nodeReaction(node, axis) for node in free))
    return forces[0] - forces[1]


def modes(plan):
    """For each mode, its eigenvalue and then its movement at each floor in each direction."""
    count = plan["modes"]
    nodes = len(ops.getNodeTags())
    # ARPACK needs several times as many masses as modes. LAPACK is sure, and slow on a large model.
    tries = [("-genBandArpack", asked) for asked in (max(4, count), 2 * max(4, count), count) if nodes >= 32]
    for solver, asked in tries + [("-fullGenLapack", count)] * (nodes < 500):
        with contextlib.suppress(Exception):
            values = ops.eigen(solver, asked)[:count]
            if len(values) == count and math.isfinite(values[-1]) and abs(values[-1]) < 1e100:
                return [
                    number
                    for mode, value in enumerate(values, 1)
                    for number in [value]
                    + [ops.nodeEigenvector(node, mode, way) for node in plan["floors"] for way in plan["directions"]]
                ]
    return []


def search(plan):
    """Writes down the log of all the script's models."""
    script = Watched(plan)
    script.search()
    return script.end("finished")


def capture(plan):
    """Writes down the log, and the factor of each load pattern that is held."""
    script = Watched(plan)
    fault = script.build()
    if fault:
        return script.end("stopped", fault)
    script.log.write(["factor", tag, ops.getLoadFactor(tag)] for tag in ops.getPatterns())
    return script.end("finished")


def survey(plan):
    """Writes down the log, and then what only OpenSees can tell of the model, a fact on each line."""
    script = Watched(plan)
    fault = script.build()
    if fault:
        return script.end("stopped", fault)
    solver = choose_solver(script)
    facts = [["solver", part, *words] for part, words in solver.items()]
    facts += [["default", *each] for each in script.defaults.items()]
    facts += [["again", *each] for each in script.set_again.items()]
    for node in ops.getNodeTags():
        facts += [["node", node, *ops.nodeCoord(node)], ["fixed", node, *ops.getFixedDOFs(node)]]
    facts += [["element", tag, *ops.eleNodes(tag)] for tag in ops.getEleTags()]
    facts += [["columns", len(ops.eleResponse(*asked))] for asked in plan["responses"]]

    if script.dimensions > 1:
        ops.reactions()
        # Where no nodal load has shown which way is up, the reactions do.
        unexcited = [axis for axis in range(script.dimensions, 0, -1) if axis not in plan["directions"]]
        up = script.up or max(unexcited, key=lambda axis: abs(reaction_along(axis)), default=2)
        supports = [node for node in ops.getNodeTags() if up in ops.getFixedDOFs(node)]
        facts += [["support", node, up, ops.nodeReaction(node, up)] for node in supports]
        facts.append(["up", up, reaction_along(up)])
    masses = [["mass", axis, mass_along(axis)] for axis in plan["directions"] + [plan["vertical"]] if axis]
    facts += masses
    # Without mass, OpenSees may crash in eigen.
    if all(mass[2] > 0 for mass in masses):
        use_solver(solver)
        facts.append(["modes", *modes(plan)])
    script.log.write(facts)
    return script.end("finished")
