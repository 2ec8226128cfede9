# Turkstra's rule for loads that act in different places: each leads in turn at its 50-year largest, and the worse case counts.
#   fiable sweep turkstra-frame.yaml --vary leading=1,2
#   fiable design turkstra-frame.yaml --vary Mp --set leading=1
fiable: 1
title: Portal frame under floor load and wind
units: {force: kN, length: m}
constants:
  leading: 1    # 1: the floor load; 2: the wind
  Mp: 150
variables:    # each load at an arbitrary instant, and how many values it takes in 50 years
  floor: {distribution: gumbel, mean: 50, sd: 12, maximum_of: "if(leading == 1, 10, 1)"}
  wind:  {distribution: gumbel, mean: 20, sd: 8, maximum_of: "if(leading == 2, 600, 1)"}
structure:
  kind: plane-frame
  nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
  supports: {A: fixed, E: fixed}
  sections:
    steel: {E: 2.1e+8, A: 0.006, I: 1.2e-4, Mp: Mp}
  members:
    left: {nodes: [A, B], section: steel}
    beam1: {nodes: [B, C], section: steel}
    beam2: {nodes: [C, D], section: steel}
    right: {nodes: [E, D], section: steel}
  loads:
    - {node: B, fx: wind}
    - {node: C, fy: -floor}
target: {class: RC2, years: 50}
