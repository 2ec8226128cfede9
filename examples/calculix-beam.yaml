# An external finite-element program as the limit state. It needs CalculiX's ccx on the PATH:
#   fiable run examples/calculix-beam.yaml --allow-solver
# Every variable is lognormal, so beam theory, P L^3 / (3 E I), gives the exact answer: beta = 3.007.
fiable: 1
title: Steel cantilever whose deflection CalculiX computes
units: {force: N, length: mm}
constants:
  span: 2000
  width: 30
  allowed: span / 200
variables:
  E:     {distribution: lognormal, mean: 210000, cov: 0.05}
  depth: {distribution: lognormal, mean: 60, cov: 0.02}
  load:  {distribution: lognormal, mean: 240, cov: 0.18}
solver:
  command: [ccx, -i, job]
  templates: {job.inp: data/calculix-beam.inp}
  outputs:
    tip:
      file: job.dat
      pattern: '^\s+21\s+\S+\s+(\S+)'    # node 21, then its displacements along x and y
      range: [-span, 0]                  # for a beam with no support, ccx prints a huge number and exits with 0
  error_pattern: '\*ERROR'               # it may also report an error and exit with 0
  timeout: 60
structure:                               # the same beam for Fiable's own analysis, to compare
  kind: plane-frame
  nodes: {A: [0, 0], B: [span, 0]}
  supports: {A: fixed}
  members:
    beam: {nodes: [A, B], E: E, A: width * depth, I: width * depth^3 / 12}
  loads:
    - {node: B, fy: -load}
formulas:
  by_calculix: -tip
  built_in: -displacement(B, y)
limit_states:
  deflection: allowed - by_calculix
