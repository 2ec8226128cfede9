# Monthly maxima carried to a design life: the largest of 12 × 50 values of the distribution fitted to one month.
# That takes all months as alike. This record has seasons, so compare 'block: year' in place of 'per_year: 12'.
fiable: 1
title: Spillway under the largest flow of its life
constants:
  life: 50
variables:
  flow: {data: data/river-flow.csv, distribution: gumbel, per_year: 12, design_life: life}
  capacity: {distribution: lognormal, mean: 700, cov: 0.1}
limit_states:
  overtopping: capacity - flow
