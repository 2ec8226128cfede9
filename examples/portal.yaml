# A steel portal under a horizontal load. Nobody names its mechanisms: Fiable finds them.
# pf is 1.406e-6, nearly all from sway with hinges at the column bases and the beam ends.
#   fiable run examples/portal.yaml --bounds
fiable: 1
title: Steel portal frame, bending only
units: {force: tf, length: cm}
variables:
  H: {distribution: normal, mean: 10, cov: 0.1}
structure:
  kind: plane-frame
  interaction: moment
  nodes: {A: [0, 0], B: [0, 500], C: [1000, 500], D: [1000, 0]}
  supports: {A: fixed, D: fixed}
  sections:
    column: {E: 2100, A: 175, I: 9114.58, Mp: 2925.31, Nt: 442.75, Nc: 442.75}
    girder: {E: 2100, A: 104, I: 2998.67, Mp: 1292.83, Nt: 263.12, Nc: 263.12}
  members:
    left: {nodes: [A, B], section: column}
    beam: {nodes: [B, C], section: girder}
    right: {nodes: [D, C], section: column}
  loads:
    - {node: B, fx: H}
  scatter: {distribution: normal, cov: 0.11, per: member}
