"""Two steel storeys on three lead-rubber bearings, in kN, m and s.

It runs by hand too, with a pulse of its own. isoquake stops it where that starts.
"""

import math

import openseespy.opensees as ops

# A study's variables replace these values.
Qd = 60.0
floor_load = 45.0
isolated = 1

BAY, STOREY, LINES, FLOORS = 7.0, 3.6, (1, 2, 3), (1, 2, 3)

ops.wipe()
ops.model("basic", "-ndm", 2, "-ndf", 3)
ops.geomTransf("Linear", 1)
ops.geomTransf("PDelta", 2)
ops.uniaxialMaterial("Elastic", 1, 2.0e6)
ops.uniaxialMaterial("Elastic", 2, 0.0)

members = []
for line in LINES:
    ops.node(line, BAY * (line - 1), 0.0)
    ops.fix(line, 1, 1, 1)
    mass = floor_load * BAY / 9.81 / (1 if line == 2 else 2)
    for floor in FLOORS:
        node = 10 * floor + line
        ops.node(node, BAY * (line - 1), STOREY * (floor - 1), "-mass", mass, mass, 0.0)
        if floor > 1:
            members.append(node)
            ops.element("elasticBeamColumn", node, node - 10, node, 0.02, 2.0e8, 6.0e-4, 2)
        if line > 1:
            members.append(100 + node)
            ops.element("elasticBeamColumn", 100 + node, node - 1, node, 0.015, 2.0e8, 9.0e-4, 1)
    if isolated:
        ops.element(
            "elastomericBearingPlasticity", line, line, 10 + line, 6000.0, Qd, 0.1, 0.0, 2.0,
            "-P", 1, "-Mz", 2, "-orient", 0.0, 1.0, 0.0, -1.0, 0.0, 0.0,
        )
    else:
        ops.fix(10 + line, 1, 1, 1)

ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)
ops.eleLoad("-ele", *(tag for tag in members if tag > 100), "-type", "-beamUniform", -floor_load)
ops.constraints("Plain")
ops.numberer("RCM")
ops.system("BandGeneral")
ops.test("NormDispIncr", 1e-9, 30)
ops.algorithm("Newton")
ops.integrator("LoadControl", 0.1)
ops.analysis("Static")
ops.analyze(10)
ops.loadConst("-time", 0.0)

# 2% at a period of 0.45 s, in the members alone: bearings take no Rayleigh damping unless told to.
ops.rayleigh(0.0, 0.0, 0.0, 0.02 * 0.45 / math.pi)

ops.timeSeries("Trig", 2, 0.0, 2.0, 2.0, "-factor", 2.0)
ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
ops.wipeAnalysis()
ops.constraints("Plain")
ops.numberer("RCM")
ops.system("BandGeneral")
ops.test("NormDispIncr", 1e-9, 30)
ops.algorithm("Newton")
ops.integrator("Newmark", 0.5, 0.25)
ops.analysis("Transient")
ops.analyze(150, 0.01)
print("The roof has moved by %.3f m" % ops.nodeDisp(31, 1))
ops.wipe()
