# Three loads on a column over 50 years, combined in three ways. The largest values of the loads seldom coincide.
#   fiable distribution load-combination.yaml --of at_an_instant --of by_turkstra --of largest --quantile 0.5,0.98,1-1e-6
#   fiable run load-combination.yaml
fiable: 1
title: Column under dead, floor and snow load
units: {force: kN}
variables:
  largest:
    combination: ferry-borges
    loads: &loads
      - {distribution: normal, mean: 300, sd: 20}                                  # dead: one value for life
      - {distribution: gamma, mean: 100, sd: 40, pulses: 10}                       # floor: a new tenant every five years
      - {distribution: gumbel, mean: 0.5, sd: 0.25, factor: 120, pulses: 600, presence: 0.25}    # snow on 120 m2, one month in four
  by_turkstra: {combination: turkstra, loads: *loads}
  at_an_instant:
    combination: sum
    loads:    # duration curves: each weight is the share of the time spent in that bin
      - {distribution: histogram, edges: [240, 280, 320, 360], weights: [16, 68, 16]}
      - {distribution: histogram, edges: [0, 60, 120, 180, 300], weights: [15, 57, 24, 4]}
      - {distribution: histogram, edges: [0, 60, 120, 240], weights: [57, 38, 5], presence: 0.25}
  resistance: {distribution: lognormal, mean: 1050, cov: 0.1}
limit_states:
  crushing: resistance - largest
target: {class: RC2, years: 50}
