# Fragility curves by three methods, the risk in 50 years, and a Monte Carlo simulation.
# Run it with:  isoquake run fragility.yaml
title: Fragility of a five-storey building on Bouc-Wen bearings, with a moat wall

variables:
  Kd:     {distribution: lognormal, median: 1, cov: 0.15}
  Qd:     {distribution: lognormal, median: 1, cov: 0.15}
  weight: {distribution: lognormal, median: 1, cov: 0.10}

model:
  type: shear
  damping: {ratio: 0.05}
  levels:
    - isolation:
        mass: 1100 t * weight
        damping_ratio: 0.02
        bearings:
          - type: lead-rubber
            hysteresis: bouc-wen
            count: 24
            initial_stiffness: 18.511 kN/mm
            post_yield_stiffness: 1.424 kN/mm * Kd
            characteristic_strength: 160 kN * Qd
        moat: {gap: 450 mm, stiffness: 600 kN/mm, yield_force: 20000 kN}
    - storey: {repeat: 5, height: 3.6 m, mass: 1000 t * weight, stiffness: 1300 kN/mm, yield_force: 17000 kN, hardening: 0.05}

records:
  # Synthetic ground motions need no files. For a design, use recorded motions instead:
  #   files: records/*.AT2
  synthetic:
    count: 20
    duration: 25 s
    scatter: 0.4
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

intensity:
  measure: average_sa    # or pga, pgv, or sa with a period
  periods: [1 s, 4 s]
  levels: [0.3 g, 0.35 g, 0.4 g, 0.45 g, 0.5 g, 0.6 g]   # closely spaced, to resolve each fragility curve

time_history: {free_vibration: 10 s}   # needed to measure the residual drift

responses: [max_drift, isolator_displacement, residual_drift]

limits:
  yielding: {response: max_drift, value: 0.35 %}
  bearing:  {response: isolator_displacement, value: 350 mm}

analyses:
  monte_carlo: {samples: 30}
  fragility:
    methods: [stripes, ida, cloud]
    hazard: {intensity: 0.3 g, annual_rate: 1/2475, exponent: 3}   # or {file: hazard.csv}
