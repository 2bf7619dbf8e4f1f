# Your own OpenSees model. A Tcl model is a program: run only those that you trust.
# It needs OpenSees. Run it with:  isoquake run own-model.yaml
title: My own Tcl model

# Each variable is passed to the script under its name, in the model's units.
variables:
  strength:  {distribution: lognormal, median: 900 kN, cov: 0.15}
  floorMass: {distribution: normal, mean: 400 t, cov: 0.10}

model:
  type: tcl
  script: own-model/building.tcl   # the other files in its folder are copied with it
  units: {force: kN, length: m}
  supports: [0]                    # the nodes whose reactions give the base shear
  levels:                          # from the ground up, each identified by a node of its floor
    - isolation: {node: 1}
    - storey: {node: 2, height: 3.3 m}
    - storey: {node: 3, height: 3.3 m}
    - storey: {node: 4, height: 3.3 m}

records:
  synthetic:
    count: 7
    duration: 20 s
    scatter: 0.25
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  levels: {major: 0.4 g}

responses: [max_drift, isolator_displacement, base_shear]

analyses:
  tornado: {}
