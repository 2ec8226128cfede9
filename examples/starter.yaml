# A model to start from. "fiable check" shows what Fiable understood, and "fiable run" computes the failure probability.
fiable: 1                          # the format version
title: Simply supported steel beam
units:                             # labels only: keep the numbers consistent
  force: kN
  length: m
  of: {span: m, modulus: m³, fy: kN/m², dead: kN/m, live: kN/m, bending: kN·m}

constants:                         # fixed numbers; --set, sweep and design can change them
  span: 6
  modulus: 6.3e-4                  # plastic section modulus

variables:                         # what is uncertain: a distribution, with mean and sd or cov
  fy:   {distribution: lognormal, mean: 280000, cov: 0.07}    # yield strength
  dead: {distribution: normal, mean: 12, cov: 0.1}
  live: {distribution: gumbel, mean: 9, cov: 0.25}            # the largest in 50 years

# correlations:
#   - {between: [dead, live], rho: 0.2}

formulas:                          # named parts, in any order
  resistance: modulus * fy
  moment: (dead + live) * span^2 / 8

limit_states:                      # each fails where its value is zero or less
  bending: resistance - moment

target: {beta: 3.8}                # or {pf: 7.2e-5}
