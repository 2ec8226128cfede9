# The distribution of a resistance, with no limit state: its mean, its characteristic value and its far tail.
#   fiable distribution bending-resistance.yaml --quantile 1e-9,0.001,0.05
fiable: 1
title: Bending resistance of a steel beam
units: {force: kN, length: m}
variables:
  fy:      {distribution: lognormal, mean: 400000, cov: 0.07}
  modulus: {distribution: lognormal, mean: 6.28e-4, cov: 0.04}
  model:   {distribution: lognormal, mean: 1.05, cov: 0.05}    # tests over theory
formulas:
  resistance: model * modulus * fy
