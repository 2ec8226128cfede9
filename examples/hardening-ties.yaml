# A weight on a short and a long tie, which harden after yield and break at four times their stretch at yield.
# The short one breaks under 2.2 times the capacity of one. If they soften instead, the load peaks at 1.9 times:
#   fiable analyze examples/hardening-ties.yaml --set slope=-0.1
fiable: 1
title: Two ties that harden or soften
units: {force: kN, length: m}
constants:
  slope: 0.05    # the stiffness after yield, over the elastic one
variables:
  capacity: {distribution: lognormal, mean: 100, cov: 0.1}
  weight: {distribution: lognormal, mean: 120, cov: 0.2}
structure:
  kind: plane-truss
  nodes: {hook: [0, 0], low: [0, 2], high: [0, 4]}
  supports: {hook: [x], low: pinned, high: pinned}
  sections:
    tie: {E: 2.1e+8, A: 0.0004, Nt: capacity, Nc: capacity, hardening: slope, ductility: 4}
  members:
    short: {nodes: [hook, low], section: tie}
    long: {nodes: [hook, high], section: tie}
  loads:
    - {node: hook, fy: -weight}
