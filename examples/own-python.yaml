# Your own OpenSeesPy model. A model is a program: run only those that you trust.
# It needs a Python with OpenSeesPy. Run it with:  isoquake run own-python.yaml
title: My own Python model

# Each variable replaces the script's value of that name, in the model's units.
variables:
  Qd:         {distribution: lognormal, median: 60 kN, cov: 0.15}
  floor_load: {distribution: normal, mean: 45 kN/m, cov: 0.10}

model:
  type: python
  script: own-python/building.py   # the other files in its folder are copied with it
  units: {force: kN, length: m}
  supports: [1, 2, 3]              # the nodes whose reactions give the base shear
  levels:                          # from the ground up, each identified by a node of its floor
    - isolation: {node: 12, elements: [1, 2, 3]}
    - storey: {node: 22, height: 3.6 m}
    - storey: {node: 32, height: 3.6 m}
  fixed_base:
    parameters: {isolated: 0}
    supports: [11, 12, 13]
  quantities:                      # any quantity that an OpenSees recorder can write
    column_moment: {elements: [21, 22, 23], response: localForce, column: 3, unit: kN m}

records:
  synthetic:
    count: 7
    duration: 20 s
    scatter: 0.25
    spectrum: {code: eurocode8, ag: 0.3 g, ground: C}

intensity:
  levels: {major: 0.35 g}

responses: [max_drift, isolator_displacement, base_shear, column_moment]

analyses:
  tornado: {compare_fixed_base: true}
