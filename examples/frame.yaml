# A plane reinforced-concrete frame with fibre sections.
# Run it with:  isoquake run frame.yaml
title: A four-storey concrete frame on lead-rubber bearings

variables:
  fc:     {distribution: normal, mean: 1.0,  cov: 0.18}   # concrete strength
  weight: {distribution: normal, mean: 1.05, cov: 0.10}
  Qd:     {distribution: normal, mean: 1.0,  cov: 0.15}   # characteristic strength of the bearings

model:
  type: frame
  bays: {x: [6 m, 6 m, 6 m]}
  tributary_width: 7 m
  concrete: {strength: 30 MPa * fc, modulus: 30 GPa, unit_weight: 25 kN/m3 * weight}
  steel: {yield_strength: 400 MPa, modulus: 200 GPa, hardening: 0.01}
  sections:
    column:
      width: 650 mm
      depth: 650 mm
      cover: 35 mm   # to the outside of the ties
      bars: {diameter: 25 mm, top: 4, bottom: 4, each_side: 2}
      ties: {diameter: 10 mm, spacing: 100 mm, legs: 4}
    beam:
      width: 350 mm
      depth: 700 mm
      cover: 30 mm
      bars: {diameter: 25 mm, top: 5, bottom: 4}
      ties: {diameter: 10 mm, spacing: 100 mm, legs: 2}
  damping: {ratio: 0.05}
  levels:   # from the ground up; one bearing stands under each column
    - isolation:
        beams: beam
        floor_load: 8 kPa * weight
        bearing:
          type: lead-rubber
          initial_stiffness: 12 kN/mm
          post_yield_stiffness: 0.92 kN/mm
          characteristic_strength: 110 kN * Qd
          vertical_stiffness: 2600 kN/mm
          diameter: 600 mm           # for the pressure
          rubber_thickness: 120 mm   # for the shear strain
    - storey: {repeat: 4, height: 3.4 m, columns: column, beams: beam, floor_load: 8 kPa * weight}

records:
  # Synthetic ground motions need no files. For a design, use recorded motions instead:
  #   files: records/*.AT2
  synthetic:
    count: 7
    duration: 20 s
    scatter: 0.25
    spectrum: {code: gb50011, characteristic_period: 0.4 s}

intensity:
  levels: {major: 4 m/s2}

responses: [max_drift, isolator_displacement]

limits:
  bearing: {response: shear_strain, value: 250 %}

analyses:
  tornado: {compare_fixed_base: true}
