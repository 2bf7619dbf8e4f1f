"""Chooses how the model of a user's script is solved."""

from isoquake_script import real as ops


def safe_handler(script):
    """The handler that is right for the ties that the script made."""
    ends = [tie[1:3] if tie[0].startswith("equal") else tie[2:] for tie in script.ties]
    nodes = list({each[0] for each in ends}) + [node for each in ends for node in each[1:]]
    if len(set(nodes)) == len(nodes) and all(tie[0] != "rigidLink" for tie in script.ties):
        return ["Plain" if all(tie[0] == "equalDOF" for tie in script.ties) else "Transformation"]
    # OpenSees 3.7 ends the process under Lagrange.
    return script.plan["penalty"] if ops.version().startswith("3.7") else ["Lagrange"]


def choose_solver(script):
    """Each part of the solver as the study names it, or else as the script set it, or else ours."""
    plan = script.plan
    kept = {part: words for part, words in script.own.items() if part != "integrator"}
    # An algorithm that does not iterate may suit gravity or an explicit integrator, and not ours.
    replaced = script.own.get("integrator", ["Newmark"])[0] != "Newmark" and "integrator" not in plan["solver"]
    if kept.get("algorithm", [""])[0] == "Linear" and (replaced or not script.transient):
        del kept["algorithm"]
    # Further flags print, or take a failure for success.
    if "test" in kept:
        kept["test"] = kept["test"][: 4 if kept["test"][0].startswith(("NormDispAnd", "NormDispOr")) else 3]
    kept.update(plan["solver"])
    if kept.get("constraints", ["auto"]) == ["auto"]:
        kept["constraints"] = safe_handler(script)
    lagrange = kept["constraints"][0] == "Lagrange"
    # Multipliers need a solver that pivots, and are no displacements for a test to measure.
    if lagrange and script.own.get("constraints", [""])[0] != "Lagrange":
        kept = {part: words for part, words in kept.items() if part in plan["solver"] or part not in ("system", "test")}
    return {
        "constraints": [],
        "numberer": ["RCM"],
        "algorithm": ["Newton"],
        "integrator": ["Newmark", 0.5, 0.25],
        "system": ["BandGeneral" if len(ops.getNodeTags()) < 100 else "UmfPack"],
        "test": plan["testOfWork" if lagrange else "testOfMove"],
        **kept,
    }


def use_solver(solver, kind="Transient"):
    ops.wipeAnalysis()
    for part in ("constraints", "numberer", "system", "test", "algorithm", "integrator"):
        getattr(ops, part)(*solver[part])
    ops.analysis(kind)
