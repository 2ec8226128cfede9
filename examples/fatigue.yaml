# Fatigue of a welded detail by Miner's sum over a histogram of stress ranges, with an S-N curve of two slopes.
#   fiable service-life fatigue.yaml
#   fiable design fatigue.yaml --vary t
fiable: 1
title: Fatigue of a welded bridge detail
units: {stress: MPa, time: years}
constants:
  t: 50
  knee: 74             # the stress range at which the median S-N curve bends, at 5 million cycles
variables:
  stress:   {distribution: lognormal, mean: 1, cov: 0.1}          # error of the stress analysis
  life:     {distribution: lognormal, log_mean: 0, log_sd: 0.45}  # scatter about the S-N curve
  critical: {distribution: lognormal, mean: 1, cov: 0.3}          # Miner's sum at failure
formulas:
  # The stress range of each bin, over that at the knee.
  s1: stress * 20 / knee
  s2: stress * 40 / knee
  s3: stress * 60 / knee
  s4: stress * 90 / knee
  # Cycles a year, each over the cycles to failure: the slope is 3 above the knee and 5 below it.
  yearly_damage: >
    (400000 * min(s1^3, s1^5) + 80000 * min(s2^3, s2^5) + 15000 * min(s3^3, s3^5) + 2000 * min(s4^3, s4^5)) / (5.0e+6 * life)
limit_states:
  cracking: critical - t * yearly_damage
time: {constant: t, until: 100, step: 5, renewed: []}
target: {beta: 3.1}
