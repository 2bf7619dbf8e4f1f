# The design of an isolation system: a preliminary design from the site's spectrum, and a check by time histories.
# Size the bearings with:  isoquake size design.yaml --type lead-rubber --period 3s --damping 20%
# Then check the design with:  isoquake run design.yaml
title: Isolation design of a six-storey hospital

model:
  type: frame
  bays: {x: [8 m, 8 m, 8 m, 8 m], y: [8 m, 8 m, 8 m]}
  floor_inertia: slab
  concrete: {strength: 35 MPa, modulus: 30 GPa, unit_weight: 25 kN/m3}
  sections:   # an isolated superstructure is designed to stay elastic
    column: {width: 900 mm, depth: 900 mm, elastic: true, stiffness_factor: 0.7}
    beam: {width: 600 mm, depth: 1100 mm, elastic: true, stiffness_factor: 0.5}
  damping: {ratio: 0.02}
  levels:
    - isolation:
        beams: beam
        floor_load: 8 kPa
        bearing: {type: lead-rubber, initial_stiffness: 12 kN/mm, post_yield_stiffness: 1.2 kN/mm, characteristic_strength: 190 kN}
    - storey: {repeat: 6, height: 3.8 m, columns: column, beams: beam, floor_load: 8 kPa}

bounds:   # property modification factors for ageing, temperature, heating and manufacture
  lower: {stiffness: 0.85, strength: 0.8}
  upper: {stiffness: 1.3, strength: 1.5}

analyses:
  equivalent_linear:
    spectrum: &site {code: asce7, sds: 1.2 g, sd1: 0.6 g}   # the site's spectrum; *site below uses it again
  design_check: {accidental_eccentricity: 5 %}

records:
  # These synthetic motions let the study run without any file. Each component matches the whole spectrum.
  synthetic:
    count: 7
    duration: 15 s
    spectrum: *site
  # For a design, replace them with recorded pairs that are scaled to the spectrum:
  #   files: records/h1/*.AT2
  #   files_y: records/h2/*.AT2
  #   select: {method: best-fit, count: 11, periods: [1.5 s, 4.5 s], component: rotd100, at_least: 90 %, spectrum: *site}

intensity:
  levels: {maximum: as-given}

limits:
  moat: {response: isolator_displacement, value: 550 mm}
  drift: {response: max_drift, value: 0.5 %}
  contents: {response: floor_acceleration, value: 0.5 g}
