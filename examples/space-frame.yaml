# A one-storey space frame under wind in any direction and a live load on its roof beams.
# Sections yield under both moments and axial force together; all capacities follow from fy.
#   fiable run examples/space-frame.yaml
fiable: 1
title: Steel canopy on four columns
units: {force: kN, length: m}
variables:
  fy: {distribution: lognormal, mean: 300000, cov: 0.06}
  wind_x: {distribution: normal, mean: 0, sd: 45}
  wind_y: {distribution: normal, mean: 0, sd: 24}
  roof: {distribution: gumbel, mean: 22, cov: 0.2}
structure:
  kind: space-frame
  interaction: axial
  nodes:
    A: [0, 0, 0]
    B: [6, 0, 0]
    C: [6, 4, 0]
    D: [0, 4, 0]
    E: [0, 0, 3.5]
    F: [6, 0, 3.5]
    G: [6, 4, 3.5]
    H: [0, 4, 3.5]
  supports: {A: fixed, B: fixed, C: fixed, D: fixed}
  sections:
    column: {E: 2.1e+8, fy: fy, A: 0.0065, I: 4.5e-5, Iy: 1.6e-5, J: 3.0e-7, Z: 5.7e-4, Zy: 2.7e-4}
    girder: {E: 2.1e+8, fy: fy, A: 0.0046, I: 5.8e-5, Iy: 4.2e-6, J: 1.6e-7, Z: 4.8e-4, Zy: 1.0e-4}
  members:
    column_A: {nodes: [A, E], section: column}
    column_B: {nodes: [B, F], section: column}
    column_C: {nodes: [C, G], section: column}
    column_D: {nodes: [D, H], section: column}
    front: {nodes: [E, F], section: girder}
    back: {nodes: [H, G], section: girder}
    left: {nodes: [E, H], section: girder}
    right: {nodes: [F, G], section: girder}
  loads:
    - {node: E, fx: wind_x / 2, fy: wind_y / 2}
    - {node: H, fx: wind_x / 2}
    - {node: F, fy: wind_y / 2}
    - {member: front, wz: -roof}
    - {member: back, wz: -roof}
  scatter: {distribution: lognormal, cov: 0.08, per: member}
