# Simulation-based assessment: bounded variables as histograms, sampled directly, against a target.
#   fiable run examples/cantilever.yaml --method monte-carlo --report cantilever.html
# The loads are duration curves, so pf is the share of the time spent failed. The histograms are illustrative, not measured.
fiable: 1
title: Steel cantilever under dead, floor and snow load
units: {force: kN, length: m}
constants:
  span: 3
  modulus: 3.24e-4
variables:
  fy:    {distribution: histogram, edges: [235000, 255000, 275000, 300000, 340000], weights: [4, 26, 46, 24]}
  dead:  {distribution: histogram, edges: [5.0, 5.5, 6.0, 6.5], weights: [20, 60, 20]}    # for each metre
  floor: {distribution: histogram, edges: [0, 2, 6, 10, 14], weights: [30, 55, 12, 3]}    # at the tip
  snow:  {distribution: discrete, values: [0, 1.5, 3, 4.5], weights: [80, 14, 5, 1]}      # for each metre
formulas:
  resistance: modulus * fy
  load_effect: (dead + snow) * span^2 / 2 + floor * span
limit_states:
  yielding: resistance - load_effect
target: {pf: 7.0e-5}
