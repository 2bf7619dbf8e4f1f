# Which uncertain parameters govern the safety of a base-isolated building?
# Run it with:  isoquake run base-isolated.yaml
title: Five storeys on lead-rubber bearings

# Each variable here is a factor on a nominal value. The distributions are those of Wang et al. (2018).
variables:
  fc:     {distribution: normal, mean: 1.0,  cov: 0.18}   # concrete strength
  Ec:     {distribution: normal, mean: 1.0,  cov: 0.10}   # concrete modulus
  weight: {distribution: normal, mean: 1.05, cov: 0.10}
  Kd:     {distribution: normal, mean: 1.0,  cov: 0.15}   # post-yield stiffness of the bearings
  Qd:     {distribution: normal, mean: 1.0,  cov: 0.15}   # characteristic strength of the bearings

model:
  type: shear
  damping: {ratio: 0.05}   # viscous damping of the storeys; the isolation layer has none
  levels:                  # from the ground up: each is a floor with the storey or bearings under it
    - isolation:
        mass: 1100 t * weight
        bearings:
          - type: lead-rubber
            count: 24
            initial_stiffness: 18.511 kN/mm
            post_yield_stiffness: 1.424 kN/mm * Kd
            characteristic_strength: 160 kN * Qd   # the force at zero displacement
    - storey:
        repeat: 5
        height: 3.6 m
        mass: 1000 t * weight
        stiffness: 1300 kN/mm * Ec
        yield_force: 17000 kN * fc^0.5
        hardening: 0.05

records:
  # Synthetic ground motions need no files. For a design, use recorded motions instead:
  #   files: records/*.AT2
  synthetic:
    count: 12
    duration: 25 s
    scatter: 0.25
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  measure: pga
  levels: {minor: 1.6 m/s2, moderate: 3.0 m/s2, major: 5.1 m/s2}

responses: [max_drift, isolator_displacement, floor_acceleration]

limits:
  cracking: {response: max_drift, value: 1/500}
  bearing:  {response: isolator_displacement, value: 275 mm}

analyses:
  tornado: {compare_fixed_base: true}
  response_surface: {variables: [Ec, weight, Qd, Kd]}
