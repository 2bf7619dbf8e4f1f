# A hospital on triple pendulums, inside a moat. Which limit is reached first:
# equipment acceleration, impact with the moat wall, or the displacement capacity of the bearings?
# The building and its limits are illustrative, and follow no design code.
# Run it with:  isoquake run hospital.yaml
title: A hospital on triple pendulums, with a moat

variables:
  mu:   {distribution: lognormal, median: 1.0, cov: 0.15}
  mass: {distribution: normal, mean: 1.0, cov: 0.07}

model:
  type: shear
  p_delta: true
  damping: {ratio: 0.03}
  levels:
    - isolation:
        mass: 1500 t * mass
        bearings:
          - type: triple-pendulum   # displacement capacity: 2 x 50 + 2 x 300 = 700 mm
            inner: {radius: 0.3 m, friction: 0.02 * mu, travel: 50 mm}
            lower: {radius: 2.1 m, friction: 0.06 * mu, travel: 300 mm}
            upper: {radius: 2.1 m, friction: 0.08 * mu, travel: 300 mm}
        moat: {gap: 600 mm, stiffness: 300 kN/mm, yield_force: 15000 kN}
    - storey: {repeat: 4, height: 4.2 m, mass: 1200 t * mass, stiffness: 2200 kN/mm, yield_force: 22000 kN, hardening: 0.05}

records:
  synthetic:
    count: 20
    duration: 25 s
    spectrum: {code: gb50011, characteristic_period: 0.55 s}

intensity:
  levels: {design: 0.3 g, rare: 0.5 g, extreme: 0.7 g}

oscillators:
  scanner: {period: 0.15 s}   # a piece of equipment; scanner_3 would be the one on level 3

responses: [isolator_displacement, max_drift, storey_shear_2]

limits:
  equipment: {response: scanner, value: 1.0 g}
  moat:      {response: moat_force, value: 0 kN}
  rim:       {response: travel_used, value: 1}

bounds:
  lower: {friction: 0.8}
  upper: {friction: 1.4}

analyses:
  floor_spectra: {level: rare}
  fragility: {methods: [ida], samples: 10}
