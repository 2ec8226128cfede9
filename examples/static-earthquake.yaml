# The static method with an estimate of the period, on a frame whose beams are taken as rigid.
#   fiable analyze examples/static-earthquake.yaml
fiable: 1
title: Two-storey school by the static method
units: {force: tf, length: cm}
variables:
  intensity: {distribution: lognormal, mean: 1, cov: 0.4}
structure:
  kind: plane-frame
  nodes: {L0: [0, 0], R0: [600, 0], L1: [0, 400], R1: [600, 400], L2: [0, 800], R2: [600, 800]}
  supports: {L0: fixed, R0: fixed}
  sections:
    column: {E: 140, A: 1600, I: 200000}
    girder: {E: 140, A: 2400, I: 1280000}
  members:
    left1: {nodes: [L0, L1], section: column}
    right1: {nodes: [R0, R1], section: column}
    beam1: {nodes: [L1, R1], section: girder}
    left2: {nodes: [L1, L2], section: column}
    right2: {nodes: [R1, R2], section: column}
    beam2: {nodes: [L2, R2], section: girder}
  earthquake:
    method: static-period    # or static, which takes the highest ordinate whatever the period
    stiffness: rigid-beams
    gravity: 981
    spectrum: {code: cfe-historic, zone: B, soil: I, group: A}
    Q: 2
    factor: intensity
    floors:
      - {node: L1, weight: 40}
      - {node: L2, weight: 40}
limit_states:
  base_shear: 20 - storey_shear(1)
