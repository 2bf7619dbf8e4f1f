# Tables 1 and 2 of Giaralis and Taflanidis (2016): the optimum device for 80 combinations of position and mass.
# If it is stopped, the same command continues from the case that it had reached.
# Run it with:  isoquake run tmdi-sweep.yaml
title: Optimum tuned mass-damper-inerters for different positions and masses

# Every combination of the lists is a case. Names in one item change together.
sweep:
  floors:
    - {at: 10, to: 9}
    - {at: 10, to: 8}
    - {at: 9, to: 8}
    - {at: 9, to: 7}
    - {at: 8, to: 7}
    - {at: 8, to: 6}
    - {at: 7, to: 6}
    - {at: 7, to: 5}
  mu: [0.001, 0.003, 0.005, 0.006, 0.01, 0.015, 0.03, 0.05, 0.07, 0.1]

variables:
  k1:   {distribution: normal, mean: 782.22 MN/m, cov: 0.10}
  k2:   {distribution: normal, mean: 782.22 MN/m, cov: 0.10}
  k3:   {distribution: normal, mean: 782.22 MN/m, cov: 0.10}
  k4:   {distribution: normal, mean: 782.22 MN/m, cov: 0.10}
  k5:   {distribution: normal, mean: 626.10 MN/m, cov: 0.10}
  k6:   {distribution: normal, mean: 626.10 MN/m, cov: 0.10}
  k7:   {distribution: normal, mean: 626.10 MN/m, cov: 0.10}
  k8:   {distribution: normal, mean: 469.57 MN/m, cov: 0.10}
  k9:   {distribution: normal, mean: 469.57 MN/m, cov: 0.10}
  k10:  {distribution: normal, mean: 469.57 MN/m, cov: 0.10}
  zeta: {distribution: lognormal, median: 0.035, cov: 0.40}
  wg:   {distribution: lognormal, median: 1.5 Hz, cov: 0.15}
  zg:   {distribution: lognormal, median: 0.4, cov: 0.30}
  wf:   {distribution: lognormal, median: 0.25 Hz, cov: 0.15}
  zf:   {distribution: lognormal, median: 0.8, cov: 0.30}
  # The paper does not give this median. It is fitted to the paper's drifts of the building without a device.
  rms:  {distribution: lognormal, median: 0.0625 g, cov: 0.05}

correlations:
  - {variables: [k1, k2, k3, k4, k5, k6, k7, k8, k9, k10], length: 2}

# Design values, which are optimised. An inertance of zero gives a conventional tuned mass damper.
design:
  inertance: {between: [0, 4]}
  tuning:    {between: [0.3, 3]}
  damper:    {between: [0.01, 3]}

model:
  type: shear
  damping: {ratio: zeta, type: modal}
  levels:
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k1}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k2}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k3}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k4}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k5}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k6}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k7}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k8}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k9}
    - storey: {height: 3.3 m, mass: 900 t, stiffness: k10}
  devices:
    - type: tuned-mass
      floor: at
      mass_ratio: mu
      inerter: {floor: to, inertance_ratio: inertance}
      frequency_ratio: tuning
      damping_ratio: damper

excitation:
  type: clough-penzien
  rms: rms
  ground_frequency: wg
  ground_damping: zg
  filter_frequency: wf
  filter_damping: zf
  duration: 15 s

# 21 failure modes: each storey's drift, each floor's acceleration, and the stroke.
limits:
  drift:        {response: drift_*, value: 0.01}
  acceleration: {response: acceleration_*, value: 0.5 g}
  stroke:       {response: stroke, value: 1 m}

analyses:
  optimum: {minimise: mean_failure_probability, first_passage: taflanidis-beck}
