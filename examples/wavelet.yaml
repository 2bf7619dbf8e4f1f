# Time-dependent reliability under non-stationary excitation: the five-storey building of Cao and Lai.
# Run it with:  isoquake run wavelet.yaml
title: Five storeys under non-stationary motions derived from one record

model:
  type: shear
  damping: {ratio: 0.05, type: modal}
  levels:
    # The paper prints 847 for the first mass. Only 84.7 t gives its five frequencies.
    - storey: {height: 3.5 m, mass: 84.7 t,  stiffness: 45000 kN/m}
    - storey: {height: 3.5 m, mass: 268.4 t, stiffness: 16400 kN/m}
    - storey: {height: 3.2 m, mass: 108.1 t, stiffness: 35000 kN/m}
    - storey: {height: 3.0 m, mass: 130.6 t, stiffness: 44000 kN/m}
    - storey: {height: 4.6 m, mass: 224.5 t, stiffness: 20700 kN/m}

records:
  # Any record, or several for an ensemble. The paper uses El Centro 1940:
  #   files: RSN6_IMPVALL.I_I-ELC180.AT2
  synthetic:
    count: 1
    duration: 30 s
    spectrum: {code: gb50011, characteristic_period: 0.45 s}

# An unscaled strong record is certain to exceed these limits, and then all the formulas agree.
intensity:
  levels: {weak: 0.025 g}

responses: [max_drift]

limits:
  drift: {response: drift_*, value: 1/450}

analyses:
  nonstationary:
    bands_per_octave: 4   # the paper uses 1, which is coarse for a lightly damped mode
    motions: 2000         # the number of motions simulated to count first passages
