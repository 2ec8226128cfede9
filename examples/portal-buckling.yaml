# Capacities from the yield stress. Buckling lowers them in compression, where their scatter also grows with the slenderness (Galambos).
# Moment, axial force and shear share each section.
fiable: 1
title: Steel portal frame with buckling and shear
units: {force: tf, length: cm}
variables:
  H: {distribution: normal, mean: 10, cov: 0.1}
structure:
  kind: plane-frame
  interaction: axial-shear    # or axial, or moment
  nodes: {A: [0, 0], B: [0, 500], C: [1000, 500], D: [1000, 0]}
  supports: {A: fixed, D: fixed}
  sections:
    column: {E: 2100, A: 175, I: 9114.58, Z: 1156.25, Av: 50, fy: 2.53, K: 1}
    girder: {E: 2100, A: 104, I: 2998.67, Z: 511, Av: 30, fy: 2.53, effective_length: 650}
  members:
    left: {nodes: [A, B], section: column}
    beam: {nodes: [B, C], section: girder}
    right: {nodes: [D, C], section: column}
  loads:
    - {node: B, fx: H, fy: -20}
    - {node: C, fy: -20}
  scatter: {distribution: normal, cov: 0.11, compression_cov: galambos}
