# A three-dimensional frame on 43 bearings of the three types in Table 1 of Wang et al. (2018).
# The paper gives no geometry: the plan, the members, the loads and the bearing layout are assumed.
# Each rubber thickness equals the displacement at which the bearing has that table's stiffness and damping.
# It takes about a minute on two cores. Run it with:  isoquake run frame-3d.yaml
title: Five storeys on 43 lead-rubber bearings, under bidirectional excitation

variables:
  weight: {distribution: normal, mean: 1.05, cov: 0.10}
  Kd:     {distribution: normal, mean: 1.0, cov: 0.15}
  Qd:     {distribution: normal, mean: 1.0, cov: 0.15}

model:
  type: frame
  bays:
    x: [7.2 m, 7.2 m, 7.2 m, 7.2 m, 7.2 m, 7.2 m, 7.2 m, 7.2 m]
    y: [7.2 m, 7.2 m, 7.2 m, 7.2 m]
  omit_columns: [[8, 5], [9, 5]]   # a notch at one corner, by grid lines along x and y
  floor_inertia: slab              # rotational inertia of a uniform slab, not of masses at the joints
  concrete: {strength: 30 MPa, modulus: 30 GPa, unit_weight: 27 kN/m3 * weight}
  steel: {yield_strength: 400 MPa}
  sections:   # fibre sections; {width, depth, elastic: true} gives an elastic section
    column:
      width: 800 mm
      depth: 800 mm
      cover: 40 mm
      bars: {diameter: 25 mm, top: 5, bottom: 5, each_side: 3}
      ties: {diameter: 10 mm, spacing: 100 mm, legs: 4}
    beam:
      width: 400 mm
      depth: 850 mm
      cover: 40 mm
      bars: {diameter: 25 mm, top: 6, bottom: 5}
      ties: {diameter: 10 mm, spacing: 100 mm, legs: 2}
  damping: {ratio: 0.05}
  levels:
    - isolation:
        beams: beam
        floor_load: 8 kPa * weight
        bearing:          # LRB900, under the inner columns
          {type: lead-rubber, initial_stiffness: 18.511 kN/mm, post_yield_stiffness: 1.424 kN/mm * Kd,
           characteristic_strength: 160 kN * Qd, vertical_stiffness: 4260 kN/mm, diameter: 900 mm, rubber_thickness: 175 mm}
        edge_bearing:     # LRB800
          {type: lead-rubber, initial_stiffness: 16.447 kN/mm, post_yield_stiffness: 1.265 kN/mm * Kd,
           characteristic_strength: 123 kN * Qd, vertical_stiffness: 3671 kN/mm, diameter: 800 mm, rubber_thickness: 156 mm}
        corner_bearing:   # LRB700
          {type: lead-rubber, initial_stiffness: 14.213 kN/mm, post_yield_stiffness: 1.093 kN/mm * Kd,
           characteristic_strength: 76 kN * Qd, vertical_stiffness: 3157 kN/mm, diameter: 700 mm, rubber_thickness: 138 mm}
    - storey: {repeat: 5, height: 3.6 m, columns: column, beams: beam, floor_load: 8 kPa * weight, eccentricity: {x: 2.9 m}}

records:
  # Each synthetic motion has two components here. Recorded components are paired in order:
  #   files: records/h1/*.AT2
  #   files_y: records/h2/*.AT2
  synthetic:
    count: 7
    duration: 15 s
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  levels: {moderate: 3 m/s2}   # at 5.1 m/s2, uplift occurs at the corner bearings

responses: [max_drift, isolator_displacement, shear_strain, bearing_tension]

analyses:
  tornado: {variables: [Kd, Qd]}
