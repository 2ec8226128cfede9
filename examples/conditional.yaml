# A sea state: higher waves come with longer periods.
# The parameters of Tz name Hs, which makes Tz conditional on it.
#   fiable run examples/conditional.yaml
fiable: 1
title: Wave period conditional on wave height
variables:
  Hs: {distribution: weibull, scale: 2.8, shape: 1.5}   # significant wave height, m
  Tz:                                                   # zero-crossing period, s
    distribution: lognormal
    log_mean: 0.1 + 1.489 * Hs^0.19
    log_sd: 0.04 + 0.175 * exp(-0.224 * Hs)
limit_states:
  margin: 22 - Hs * (1 + 6 / Tz)
