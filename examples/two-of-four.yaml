# A connection that survives the loss of one bolt, but not of two.
# The bolts carry the same load, so they do not fail independently.
#   fiable run examples/two-of-four.yaml
#   fiable run examples/two-of-four.yaml --method form   # also lists the minimal cut and path sets
fiable: 1
title: Fails when two of four bolts fail
variables:
  R1: {distribution: weibull, mean: 60, cov: 0.12}
  R2: {distribution: weibull, mean: 60, cov: 0.12}
  R3: {distribution: weibull, mean: 60, cov: 0.12}
  R4: {distribution: weibull, mean: 60, cov: 0.12}
  S: {distribution: gumbel, mean: 30, cov: 0.15}
limit_states:
  b1: R1 - S
  b2: R2 - S
  b3: R3 - S
  b4: R4 - S
failure: at_least(2, b1, b2, b3, b4)
