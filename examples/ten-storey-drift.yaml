# Serviceability: the chance that any storey drifts by more than 0.006 of its height under lateral forces of uncertain size.
fiable: 1
title: Drift of a ten-storey steel frame
units: {force: tf, length: cm}
constants:
  limit: 0.006
  Q: 4              # the forces are reduced for ductility, so the drifts that they cause are multiplied by Q
variables:
  intensity: {distribution: lognormal, mean: 0.2, cov: 0.3}     # of a frequent earthquake, against the design one
structure:
  kind: plane-frame
  nodes:
    L0: [0, 0]
    R0: [900, 0]
    L1: [0, 549]
    R1: [900, 549]
    L2: [0, 915]
    R2: [900, 915]
    L3: [0, 1281]
    R3: [900, 1281]
    L4: [0, 1647]
    R4: [900, 1647]
    L5: [0, 2013]
    R5: [900, 2013]
    L6: [0, 2379]
    R6: [900, 2379]
    L7: [0, 2745]
    R7: [900, 2745]
    L8: [0, 3111]
    R8: [900, 3111]
    L9: [0, 3477]
    R9: [900, 3477]
    L10: [0, 3843]
    R10: [900, 3843]
  supports: {L0: fixed, R0: fixed}
  sections:
    W14x158: {E: 2100, A: 300.1, I: 79084.0}
    W14x136: {E: 2100, A: 258.1, I: 66180.8}
    W14x111: {E: 2100, A: 210.97, I: 52861.39}
    W14x78: {E: 2100, A: 147.74, I: 35421.3}
    W14x61: {E: 2100, A: 115.5, I: 26680.4}
    W27x94: {E: 2100, A: 178.71, I: 136107.7}
    W27x84: {E: 2100, A: 160.0, I: 117793.5}
    W24x68: {E: 2100, A: 129.03, I: 75754.12}
    W21x62: {E: 2100, A: 118.06, I: 54942.55}
    W18x50: {E: 2100, A: 94.84, I: 33381.76}
  members:
    left1: {nodes: [L0, L1], section: W14x158}
    right1: {nodes: [R0, R1], section: W14x158}
    beam1: {nodes: [L1, R1], section: W27x94}
    left2: {nodes: [L1, L2], section: W14x136}
    right2: {nodes: [R1, R2], section: W14x136}
    beam2: {nodes: [L2, R2], section: W27x94}
    left3: {nodes: [L2, L3], section: W14x136}
    right3: {nodes: [R2, R3], section: W14x136}
    beam3: {nodes: [L3, R3], section: W27x94}
    left4: {nodes: [L3, L4], section: W14x111}
    right4: {nodes: [R3, R4], section: W14x111}
    beam4: {nodes: [L4, R4], section: W27x84}
    left5: {nodes: [L4, L5], section: W14x111}
    right5: {nodes: [R4, R5], section: W14x111}
    beam5: {nodes: [L5, R5], section: W27x84}
    left6: {nodes: [L5, L6], section: W14x111}
    right6: {nodes: [R5, R6], section: W14x111}
    beam6: {nodes: [L6, R6], section: W24x68}
    left7: {nodes: [L6, L7], section: W14x78}
    right7: {nodes: [R6, R7], section: W14x78}
    beam7: {nodes: [L7, R7], section: W24x68}
    left8: {nodes: [L7, L8], section: W14x78}
    right8: {nodes: [R7, R8], section: W14x78}
    beam8: {nodes: [L8, R8], section: W21x62}
    left9: {nodes: [L8, L9], section: W14x61}
    right9: {nodes: [R8, R9], section: W14x61}
    beam9: {nodes: [L9, R9], section: W21x62}
    left10: {nodes: [L9, L10], section: W14x61}
    right10: {nodes: [R9, R10], section: W14x61}
    beam10: {nodes: [L10, R10], section: W18x50}
  loads:
    - {node: L1, fx: 1.3114 * intensity}
    - {node: L2, fx: 1.9117 * intensity}
    - {node: L3, fx: 2.3447 * intensity}
    - {node: L4, fx: 2.7473 * intensity}
    - {node: L5, fx: 3.1139 * intensity}
    - {node: L6, fx: 3.4903 * intensity}
    - {node: L7, fx: 3.9252 * intensity}
    - {node: L8, fx: 4.3773 * intensity}
    - {node: L9, fx: 4.8715 * intensity}
    - {node: L10, fx: 4.2012 * intensity}
limit_states:
  storey1: limit - Q * drift(left1)
  storey2: limit - Q * drift(left2)
  storey3: limit - Q * drift(left3)
  storey4: limit - Q * drift(left4)
  storey5: limit - Q * drift(left5)
  storey6: limit - Q * drift(left6)
  storey7: limit - Q * drift(left7)
  storey8: limit - Q * drift(left8)
  storey9: limit - Q * drift(left9)
  storey10: limit - Q * drift(left10)
