# An isolation layer part of the way up a building, after Zhang et al. (2020).
# Run it with:  isoquake run inter-storey.yaml
title: Twelve storeys isolated above six

# A variable may have a unit, and then represents the quantity itself, not a factor on it.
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
  levels:   # from the ground up; a storey without a yield_force is linear
    - storey: {repeat: 6, height: 2.9 m, mass: m_sub, stiffness: k_sub}
    - isolation:
        mass: 2000 t
        damping_ratio: xi_iso
        bearings:
          - {type: linear, stiffness: k_iso}
    - storey: {repeat: 12, height: 3.0 m, mass: m_sup, stiffness: k_sup}

records:
  # Synthetic ground motions need no files. For a design, use recorded motions instead:
  #   files: records/*.AT2
  synthetic:
    count: 10
    scatter: 0.35
    spectrum: {code: gb50011, characteristic_period: 0.35 s}

intensity:
  measure: pga
  levels: {minor: 70 gal, moderate: 200 gal}

responses: [substructure_drift, isolator_displacement, superstructure_drift]

limits:
  substructure: {response: substructure_drift, value: 1/450}

analyses:
  tornado: {sigmas: 1, compare_fixed_base: true}
