# Storey stiffnesses, periods and forces from the frame's own description: fiable analyze examples/four-storey-earthquake.yaml
# The chance that a storey drifts too far in a stronger earthquake than expected: fiable run examples/four-storey-earthquake.yaml
fiable: 1
title: Four-storey concrete frame on transition soil
units: {force: tf, length: cm}
variables:
  intensity: {distribution: lognormal, mean: 0.5, cov: 0.3}    # the earthquake, as a share of the design one
structure:
  kind: plane-frame
  nodes:
    L0: [0, 0]
    R0: [800, 0]
    L1: [0, 400]
    R1: [800, 400]
    L2: [0, 700]
    R2: [800, 700]
    L3: [0, 1000]
    R3: [800, 1000]
    L4: [0, 1300]
    R4: [800, 1300]
  supports: {L0: fixed, R0: fixed}
  sections:
    column: {E: 140, A: 1600, I: 213333.33}
    girder: {E: 140, A: 1200, I: 160000}
  members:
    left1: {nodes: [L0, L1], section: column}
    right1: {nodes: [R0, R1], section: column}
    beam1: {nodes: [L1, R1], section: girder}
    left2: {nodes: [L1, L2], section: column}
    right2: {nodes: [R1, R2], section: column}
    beam2: {nodes: [L2, R2], section: girder}
    left3: {nodes: [L2, L3], section: column}
    right3: {nodes: [R2, R3], section: column}
    beam3: {nodes: [L3, R3], section: girder}
    left4: {nodes: [L3, L4], section: column}
    right4: {nodes: [R3, R4], section: column}
    beam4: {nodes: [L4, R4], section: girder}
  earthquake:
    method: modal          # or static, or static-period
    stiffness: wilbur      # or frame, or rigid-beams
    gravity: 981
    spectrum: {code: mexico-city-historic, zone: II}
    Q: 4
    factor: intensity
    floors:
      - {node: L1, weight: 40}
      - {node: L2, weight: 40}
      - {node: L3, weight: 40}
      - {node: L4, weight: 30}
limit_states:
  drift: 0.03 - 4 * storey_drift(2)    # drifts come from the reduced spectrum, so they are multiplied by Q
