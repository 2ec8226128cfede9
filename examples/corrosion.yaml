# A bar that corrodes, under a load that is new every year. Its strength and its rate of corrosion stay the same for life.
#   fiable service-life corrosion.yaml
fiable: 1
title: Corroding anchor bar
units: {force: N, length: mm, time: years}
constants:
  t: 50
  diameter: 32
variables:
  fy:   {distribution: lognormal, mean: 400, cov: 0.07}
  rate: {distribution: lognormal, mean: 0.03, cov: 0.3}      # loss from the surface, mm a year
  load: {distribution: gumbel, mean: 120000, sd: 12000}      # the largest in one year
formulas:
  remaining: max(diameter - 2 * rate * max(t - 10, 0), 0)    # the coating lasts ten years
limit_states:
  yielding: fy * pi * remaining^2 / 4 - load
time: {constant: t, until: 80, renewed: [load]}
target: {beta: 3.8}    # over the whole life
