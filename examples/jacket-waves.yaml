# A jacket in 45 m of water. The height of the design wave is random, and Morison's equation turns it into loads on every member.
fiable: 1
title: One face of a four-level jacket in waves
units: {force: kN, length: m}
variables:
  H: {distribution: gumbel, mean: 17, cov: 0.12}    # the highest wave of the platform's life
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
    - {node: L4, fy: -3000}
    - {node: R4, fy: -3000}
  waves:
    height: H
    period: 13
    depth: 45
    current: 1
    water_density: 1.025    # tonnes a cubic metre, as forces are in kN
    gravity: 9.81
    stretching: wheeler     # loads reach the crest
    phase: -10              # leave this out to search each sample for the phase of the largest base shear
    members:
      - {names: [left1, left2, left3, left4, right1, right2, right3, right4], diameter: 1.2, drag: 1.05, inertia: 1.2}
      - {names: [up1, up2, up3, up4, down1, down2, down3, down4, strut1, strut2, strut3, strut4], diameter: 0.5, drag: 1.05, inertia: 1.2}
  scatter: {distribution: normal, cov: 0.13, per: member, rho: 0.8}
