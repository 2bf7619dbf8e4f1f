# Finds the bearing strength and stiffness that minimise the base shear within a displacement limit.
# Run it with:  isoquake run bearing-design.yaml
title: Lead-rubber bearings optimised for minimum base shear

# A design value can be used wherever a variable can.
design:
  Qd: {between: [30 kN, 400 kN]}
  Kd: {between: [0.6 kN/mm, 4 kN/mm]}   # with softer bearings, the building would not recentre

model:
  type: shear
  damping: {ratio: 0.05}
  levels:
    - isolation:
        mass: 1000 t
        bearings:
          - type: lead-rubber
            count: 24
            initial_stiffness: 13 * Kd
            post_yield_stiffness: Kd
            characteristic_strength: Qd
    - storey: {repeat: 5, height: 3.6 m, mass: 1000 t, stiffness: 1300 kN/mm}

records:
  # Synthetic ground motions need no files. For a design, use recorded motions instead:
  #   files: records/*.AT2
  synthetic:
    count: 7
    duration: 25 s
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  levels: {major: 4 m/s2}

responses: [base_shear, isolator_displacement, max_drift]

limits:
  gap: {response: isolator_displacement, value: 120 mm}

analyses:
  # The objective and the limits apply to the mean of the peak responses over the records.
  optimum: {minimise: base_shear}
