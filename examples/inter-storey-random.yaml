# Reliability of an inter-storey isolated building under random excitation, after Zhang et al. (2020).
# The excitation is stronger and two limits are tighter than in the paper. The study needs no records and no OpenSees.
# Run it with:  isoquake run inter-storey-random.yaml
title: Twelve storeys isolated above six, under stationary random excitation

variables:
  k_iso:  {distribution: normal, mean: 79.3 MN/m, cov: 0.10}
  xi_iso: {distribution: normal, mean: 0.25,      cov: 0.12}
  k_sup:  {distribution: normal, mean: 4000 MN/m, cov: 0.10}
  k_sub:  {distribution: normal, mean: 4000 MN/m, cov: 0.10}
  m_sup:  {distribution: normal, mean: 2000 t,    cov: 0.08}
  m_sub:  {distribution: normal, mean: 2000 t,    cov: 0.08}

model:
  type: shear
  damping: {ratio: 0.05}
  levels:
    - storey: {repeat: 6, height: 2.9 m, mass: m_sub, stiffness: k_sub}
    - isolation:
        mass: 2000 t
        damping_ratio: xi_iso
        bearings:
          - {type: linear, stiffness: k_iso}
    - storey: {repeat: 12, height: 3.0 m, mass: m_sup, stiffness: k_sup}

excitation:
  type: clough-penzien
  intensity: 40 cm2/s3
  ground_frequency: 17.95 rad/s
  ground_damping: 0.72
  filter_frequency: 2.6925 rad/s
  filter_damping: 0.72
  duration: 20 s

responses: [drift_1, isolator_displacement, drift_13]

limits:
  first_storey: {response: drift_1, value: 1/450}
  bearing:      {response: isolator_displacement, value: 85 mm}
  upper_storey: {response: drift_13, value: 1/1000}

analyses:
  random_vibration: {}
  chaos: {order: 2}
  reliability: {methods: [form, monte-carlo]}   # the paper's method, moments, is unconservative here: the tails are not normal
  confidence: {}
