# A variable fitted to a data file: the yearly maximum wind speeds at Lisbon, 1941 to 1970 (Tiago de Oliveira 1997).
fiable: 1
title: Cladding under the largest wind of its life
units: {stress: Pa, speed: km/h}
constants:
  life: 50
variables:
  wind: {data: data/lisbon-wind.csv, column: speed_kmh, distribution: gumbel, design_life: life}
  capacity: {distribution: lognormal, mean: 3500, cov: 0.15}
formulas:
  suction: 1.2 * 0.5 * 1.25 * (wind / 3.6)^2
limit_states:
  tearing: capacity - suction
