# For 'fiable lifetime': each variable is the life of a component, and 'lifetime' says which failures end the system's.
fiable: 1
title: Pumping station that needs two of its three pumps
units: {time: year}
constants:
  pump_life: 12
variables:
  pump1: &pump {distribution: weibull, scale: pump_life, shape: 2}
  pump2: *pump
  pump3: *pump
  grid: {distribution: exponential, mean: 15}
  generator: {distribution: exponential, mean: 25}
  pipe: {distribution: lognormal, mean: 40, cov: 0.4}
lifetime: any(at_least(2, pump1, pump2, pump3), all(grid, generator), pipe)
