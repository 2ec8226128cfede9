fiable: 1
constants: {size: 1, t: 10}
variables:
  left:  &bar {distribution: normal, mean: 10, sd: 2, fractile: 0.05}
  right: *bar
  load:  {distribution: normal, mean: 4, sd: 0, characteristic: 4}
  gust:  {distribution: normal, mean: 0, sd: 1}
limit_states:
  first: size * left - load
  second: size * right - load
  third: {margin: 4 - t / 10 - gust, width: 0.001}
failure: any(at_least(1, first, second), all(third))
target: {class: RC1, years: 50}
cost: {initial: 100 * size, failure: 1.0e+4}
time: {constant: t, until: 10, step: 5, renewed: [gust]}
