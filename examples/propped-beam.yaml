# The span hinge forms at 0.586 of the length, under q = 11.657 Mp / L^2, so pf is 3.329e-4.
# Hinges at the quarter points alone would overrate the beam by 3 %.
#   fiable run examples/propped-beam.yaml
fiable: 1
title: Propped cantilever whose second hinge forms inside the span
variables:
  q: {distribution: gumbel, mean: 15, cov: 0.2}
structure:
  kind: plane-frame
  nodes: {A: [0, 0], B: [6, 0]}
  supports: {A: fixed, B: [y]}
  members:
    beam: {nodes: [A, B], E: 2.1e+8, A: 0.005, I: 0.00008, Mp: 100}
  loads:
    - {member: beam, wy: -q}
