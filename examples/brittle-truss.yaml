# A braced panel whose compression diagonal sheds most of its load when it buckles. Limit analysis does not hold for such a member,
# so the hinge-by-hinge analysis is the limit state. With --set kept=1 the strut is ductile, and the panel looks far safer than it is.
fiable: 1
title: Braced panel with a brittle strut
units: {force: kN, length: m}
constants:
  kept: 0.3         # the part of its buckling load that the strut still carries afterwards
variables:
  H: {distribution: gumbel, mean: 150, cov: 0.2}
  squash: {distribution: lognormal, mean: 300, cov: 0.1}
  buckling: {distribution: lognormal, mean: 200, cov: 0.15}
structure:
  kind: plane-truss
  nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
  supports: {A: pinned, D: pinned}
  sections:
    chord: {E: 2.1e+8, A: 0.006, Nt: 1500, Nc: 1200}
    brace: {E: 2.1e+8, A: 0.0012, Nt: squash, Nc: buckling, compression_residual: kept}
  members:
    left: {nodes: [A, B], section: chord}
    top: {nodes: [B, C], section: chord}
    right: {nodes: [D, C], section: chord}
    tie: {nodes: [A, C], section: brace}
    strut: {nodes: [D, B], section: brace}
  loads:
    - {node: B, fx: H}
