# A resistance and a load that tend to be high together, which makes failure less likely.
# Both are lognormal, so the answer is known exactly: beta = 3.1356.
#   fiable run examples/correlated.yaml
#   fiable run examples/correlated.yaml --set rho=0
fiable: 1
title: Correlated lognormal variables
constants:
  rho: 0.5
variables:
  R: {distribution: lognormal, mean: 100, cov: 0.3}
  S: {distribution: lognormal, mean: 30, cov: 0.5}
correlations:
  - {between: [R, S], rho: rho}   # of R and S themselves, not of their logarithms
limit_states:
  margin: R - S
