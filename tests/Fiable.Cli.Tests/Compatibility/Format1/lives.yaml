fiable: 1
variables:
  a: {distribution: exponential, mean: 10}
  b: {distribution: exponential, mean: 10}
lifetime: all(a, b)
