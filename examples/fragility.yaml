# A fragility curve: the failure probability at each intensity, then integrated over how likely each intensity is.
#   fiable sweep fragility.yaml --vary intensity=0.05:2:0.05                            over its distribution, as 'fiable run' gives
#   fiable sweep fragility.yaml --vary intensity=0.05:2:0.05 --hazard data/hazard.csv   over a hazard curve
fiable: 1
title: Drift of a bridge pier in an earthquake
variables:
  intensity: {distribution: lognormal, log_mean: ln(0.2), log_sd: 0.5}    # the largest ground acceleration in 50 years, in g
  record:    {distribution: lognormal, log_mean: 0, log_sd: 0.3}          # scatter between earthquakes of one intensity
  capacity:  {distribution: lognormal, log_mean: ln(0.04), log_sd: 0.25}
formulas:
  drift: 0.05 * intensity * record
limit_states:
  overturning: capacity - drift
