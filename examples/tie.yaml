# Bounded variables as histograms, in the manner of simulation-based reliability assessment.
fiable: 1
title: Steel tie under dead, long-lasting and short-lasting load
units: {force: N, length: mm, of: {nominal_area: mm², fy: MPa, resistance: N, load_effect: N, yielding: N}}
constants:
  nominal_area: 1000
variables:    # bounded, and illustrative: these histograms are not measurements
  area_ratio: {distribution: normal, mean: 1, sd: 0.033, truncate: [0.9, 1.1]}
  fy:    {distribution: histogram, edges: [240, 255, 270, 285, 300, 320, 350, 400], weights: [1, 7, 20, 27, 26, 15, 4]}
  dead:  {distribution: histogram, edges: [0.80, 0.84, 0.88, 0.92, 0.96, 1.00], weights: [5, 24, 42, 24, 5]}
  long:  {distribution: histogram, edges: [0, 0.1, 0.55, 0.7, 0.9, 1.0], weights: [25, 8, 55, 9, 3]}
  short: {distribution: histogram, edges: [0, 0.02, 0.2, 0.5, 0.8, 1.0], weights: [80, 11, 6, 2.4, 0.6]}
formulas:
  resistance: nominal_area * area_ratio * fy
  load_effect: 100000 * (dead + long + short)
limit_states:
  yielding: resistance - load_effect
target: {pf: 7.0e-5}
