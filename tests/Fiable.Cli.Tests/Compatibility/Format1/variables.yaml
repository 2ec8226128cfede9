fiable: 1
title: Every kind of variable
units: {force: kN, length: m, of: {a: MPa}}
constants: {two: 2, four: two^2}
variables:
  a: {distribution: normal, mean: 10, cov: 0.1}
  b: {distribution: lognormal, log_mean: 0, log_sd: 1, location: 1}
  c: {distribution: gumbel, location: 0, scale: 1, maximum_of: 50}
  d: {distribution: gumbel-min, mean: 7, sd: 2}
  e: {distribution: frechet, scale: 1, shape: four}
  f: {distribution: frechet-min, scale: 1, shape: four, location: 3}
  g: {distribution: weibull, scale: 2, shape: two}
  h: {distribution: weibull-max, scale: 2, shape: two, location: 5}
  i: {distribution: gev, location: 1, scale: 1, shape: -1}
  j: {distribution: generalized-pareto, scale: 3, shape: 0.25}
  k: {distribution: exponential, rate: 0.5, minimum_of: 4}
  l: {distribution: gamma, shape: 3, scale: 2}
  m: {distribution: uniform, min: 0, max: 10, truncate: [4, inf]}
  n: {distribution: triangular, min: 0, mode: 3, max: 9}
  o: {distribution: beta, lower_shape: 1, upper_shape: 3, min: 0, max: 8}
  p: {distribution: histogram, edges: [0, 2, 6], weights: [3, 1]}
  q: {distribution: discrete, values: [1, 5], weights: [1, 3]}
  r: {distribution: normal, mean: 2 * a, sd: 1}
  s: {data: record.csv, column: load, distribution: normal}
  t: {data: record.csv, column: load, duration_curve: true, duration_column: hours}
  u:
    combination: sum
    loads: [{distribution: normal, mean: 5, sd: 1}, {distribution: uniform, min: 0, max: 4, factor: 3, presence: 0.5}]
correlations:
  - {between: [a, l], rho: 0.3}
formulas:
  language: if(a > 9 and not q < 2, max(a, l, 3) - sqrt(four), ln(0)) + -two^2
limit_states:
  margin: r - a
