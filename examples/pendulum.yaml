# How the friction of pendulum bearings affects the fragility of a building.
# Run it with:  isoquake run pendulum.yaml
title: Four storeys on friction pendulums

variables:
  mu:     {distribution: lognormal, mean: 0.06, cov: 0.25}    # friction coefficient
  weight: {distribution: lognormal, median: 1.0, cov: 0.10}

model:
  type: shear
  damping: {ratio: 0.05}
  levels:   # from the ground up
    - isolation:
        mass: 600 t * weight
        bearings:
          # One entry represents the whole layer, because its force is proportional to the weight that it carries.
          - {type: friction-pendulum, radius: 2.2 m, friction: mu}
    - storey: {repeat: 4, height: 3.5 m, mass: 500 t * weight, stiffness: 700 kN/mm}

records:
  # Synthetic ground motions need no files. For a design, use recorded motions instead:
  #   files: records/*.AT2
  synthetic:
    count: 12
    scatter: 0.35
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  measure: pga
  levels: {minor: 0.2 g, moderate: 0.4 g, major: 0.7 g}

responses: [max_drift, isolator_displacement]

limits:
  bearing: {response: isolator_displacement, value: 250 mm}

analyses:
  tornado: {}
  response_surface: {}
