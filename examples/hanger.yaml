# Sizing a steel hanger: to a target of EN 1990, with partial factors, or for the least expected cost.
#   fiable design hanger.yaml --vary area
#   fiable design hanger.yaml --vary area --least-cost
#   fiable sweep hanger.yaml --vary area=800:1400:100
fiable: 1
title: Steel hanger
units: {force: N, length: mm}
constants:
  area: 1000
variables:
  # A characteristic value, given outright or as a fractile, adds a partial factor to the output.
  fy:   {distribution: lognormal, mean: 280, cov: 0.08, fractile: 0.05}
  load: {distribution: lognormal, mean: 150000, cov: 0.2, characteristic: 200000}    # the largest in 50 years
limit_states:
  yielding: area * fy - load
target: {class: RC2, years: 50}
cost:
  initial: 500 + 2 * area
  failure: 1.0e+6
