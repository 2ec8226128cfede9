# Two Gaussian safety margins in series, such as those of two collapse mechanisms.
# pf runs from 7.625e-10 when they are independent to 6.749e-10 when they are perfectly correlated.
#   fiable run examples/two-margins.yaml --method conditional
#   fiable run examples/two-margins.yaml --method form --set rho=1
fiable: 1
title: Two correlated safety margins far in the tail
constants:
  rho: 0.8
variables:
  Z1: {distribution: normal, mean: 49600, sd: 8183}
  Z2: {distribution: normal, mean: 114800, sd: 17989}
correlations:
  - {between: [Z1, Z2], rho: rho}
limit_states:   # with no 'failure' key, any one of them is failure
  first: Z1
  second: Z2
