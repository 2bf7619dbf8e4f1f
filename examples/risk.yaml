# From a hazard curve to fragility curves, the sources of variance, and what isolation saves.
# Run it with:  isoquake run risk.yaml
title: Risk and loss of a five-storey office on lead-rubber bearings

variables:
  Kd:     {distribution: lognormal, median: 1, cov: 0.20}
  Qd:     {distribution: lognormal, median: 1, cov: 0.25}
  weight: {distribution: lognormal, median: 1, cov: 0.10}

model:
  type: shear
  damping: {ratio: 0.05}
  levels:
    - isolation:
        mass: 1100 t * weight
        bearings:
          - type: lead-rubber
            count: 24
            initial_stiffness: 18 kN/mm
            post_yield_stiffness: 1.4 kN/mm * Kd
            characteristic_strength: 160 kN * Qd
    - storey: {repeat: 5, height: 3.6 m, mass: 1000 t * weight, stiffness: 1300 kN/mm, yield_force: 17000 kN, hardening: 0.05}

records:
  # Synthetic ground motions need no files. For a paper, select recorded motions for each level instead:
  #   catalogue: records/catalog.csv
  #   select:
  #     method: conditional-spectrum
  #     count: 20
  #     scenario: {magnitude: 7, distance: 15 km, vs30: 400 m/s, mechanism: strike-slip}
  synthetic:
    count: 20
    duration: 20 s
    scatter: 0.4
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  # The period lies between those of the two buildings, because both are compared under the same records.
  measure: sa
  period: 1.5 s
  hazard: {intensity: 0.3 g, annual_rate: 1/475, exponent: 2.5}   # or {file: hazard.csv}
  # Frequent earthquakes cause much of the annual loss, so the levels start at a short return period.
  levels: [2 years, 5 years, 25 years, 100 years, 475 years, 975 years, 2475 years, 5000 years, 10000 years]

responses: [isolator_displacement, max_drift, floor_acceleration]

limits:
  bearing: {response: isolator_displacement, value: 350 mm}

analyses:
  monte_carlo: {samples: 40}    # splits the variance between the records and the building
  fragility: {samples: 40}      # gives the record-to-record, modelling and total dispersion
  loss:
    hazus: {structure: C1, code: high, occupancy: COM4}
    compare_fixed_base: true
    tornado: true
    replacement_cost: 20000000
    isolation_cost: 3 %
    discount_rate: 3 %
