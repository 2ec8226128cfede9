# A redundant truss whose members share part of their scatter. pf is 2.9e-3, and 1.05e-3 with independent members.
#   fiable run examples/jacket.yaml --set rho=0
#   fiable sweep examples/jacket.yaml --vary gamma=0.5,1,1.5
fiable: 1
title: One face of a four-level offshore jacket
units: {force: kN, length: m}
constants:
  gamma: 1      # load factor
  rho: 0.8      # correlation between member capacities
variables:
  wave: {distribution: gumbel, mean: 300, cov: 0.15}
structure:
  kind: plane-truss
  nodes:
    L0: [-13.7, 0]
    R0: [13.7, 0]
    L1: [-12.2, 14]
    R1: [12.2, 14]
    L2: [-10.7, 28]
    R2: [10.7, 28]
    L3: [-9.2, 42]
    R3: [9.2, 42]
    L4: [-7.7, 56]
    R4: [7.7, 56]
  supports: {L0: pinned, R0: pinned}
  sections:
    leg: {E: 2.1e+8, A: 0.05, Nt: 12500, Nc: 11000}
    strut: {E: 2.1e+8, A: 0.008, Nt: 2000, Nc: 1100}
  members:
    left1: {nodes: [L0, L1], section: leg}
    right1: {nodes: [R0, R1], section: leg}
    strut1: {nodes: [L1, R1], section: strut}
    up1: {nodes: [L0, R1], E: 2.1e+8, A: 0.00828, Nt: 2070, Nc: 1242}
    down1: {nodes: [R0, L1], E: 2.1e+8, A: 0.00828, Nt: 2070, Nc: 1242}
    left2: {nodes: [L1, L2], section: leg}
    right2: {nodes: [R1, R2], section: leg}
    strut2: {nodes: [L2, R2], section: strut}
    up2: {nodes: [L1, R2], E: 2.1e+8, A: 0.00752, Nt: 1880, Nc: 1128}
    down2: {nodes: [R1, L2], E: 2.1e+8, A: 0.00752, Nt: 1880, Nc: 1128}
    left3: {nodes: [L2, L3], section: leg}
    right3: {nodes: [R2, R3], section: leg}
    strut3: {nodes: [L3, R3], section: strut}
    up3: {nodes: [L2, R3], E: 2.1e+8, A: 0.00676, Nt: 1690, Nc: 1014}
    down3: {nodes: [R2, L3], E: 2.1e+8, A: 0.00676, Nt: 1690, Nc: 1014}
    left4: {nodes: [L3, L4], section: leg}
    right4: {nodes: [R3, R4], section: leg}
    strut4: {nodes: [L4, R4], section: strut}
    up4: {nodes: [L3, R4], E: 2.1e+8, A: 0.006, Nt: 1500, Nc: 900}
    down4: {nodes: [R3, L4], E: 2.1e+8, A: 0.006, Nt: 1500, Nc: 900}
  loads:
    - {node: L1, fx: gamma * wave * 0.8}
    - {node: L2, fx: gamma * wave * 1.1}
    - {node: L3, fx: gamma * wave * 1.4}
    - {node: L4, fx: gamma * wave * 2.6}
    - {node: L4, fy: -3000}
    - {node: R4, fy: -3000}
  scatter: {distribution: normal, cov: 0.13, per: member, rho: rho}
