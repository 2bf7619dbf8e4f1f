# How the position of the isolation layer affects a building's reliability, and which variables govern it.
# Run it with:  isoquake run isolation-level.yaml
title: Eighteen storeys, with the isolation layer at different heights

# A swept name can be used wherever a number can.
sweep:
  below: [1, 3, 6, 9, 12, 15]

variables:
  k_iso:  {distribution: normal, mean: 1,         cov: 0.10}
  xi_iso: {distribution: normal, mean: 0.25,      cov: 0.12}
  k_sup:  {distribution: normal, mean: 4000 MN/m, cov: 0.10}
  k_sub:  {distribution: normal, mean: 4000 MN/m, cov: 0.10}
  m_sup:  {distribution: normal, mean: 2000 t,    cov: 0.08}
  m_sub:  {distribution: normal, mean: 2000 t,    cov: 0.08}

model:
  type: shear
  damping: {ratio: 0.05}
  levels:
    - storey: {repeat: below, height: 3 m, mass: m_sub, stiffness: k_sub}
    - isolation:
        mass: 2000 t
        damping_ratio: xi_iso
        bearings:
          # Proportional to the mass above, so that the isolation period stays 3.6 s.
          - {type: linear, stiffness: 6.1 MN/m * (19 - below) * k_iso}
    - storey: {repeat: 18 - below, height: 3 m, mass: m_sup, stiffness: k_sup}

excitation:
  type: clough-penzien
  intensity: 40 cm2/s3
  ground_frequency: 17.95 rad/s
  ground_damping: 0.72
  filter_frequency: 2.6925 rad/s
  filter_damping: 0.72
  duration: 20 s

limits:
  substructure:   {response: substructure_drift, value: 1/450}
  bearing:        {response: isolator_displacement, value: 100 mm}
  superstructure: {response: superstructure_drift, value: 1/1000}

analyses:
  chaos: {order: 2}
  reliability: {methods: [moments]}
