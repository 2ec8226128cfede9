# The wind's loads on a pole, and on its iced conductors, generated from their sizes.
fiable: 1
title: Tapered timber pole carrying three iced conductors, with generated loads
units: {force: kgf, length: m}
variables:
  R:  {distribution: normal, mean: 2.4e+6, sd: 2.0e+5}     # bending strength
  E:  {distribution: normal, mean: 1.2e+9, sd: 2.0e+8}
  DT: {distribution: normal, mean: 0.20, sd: 0.005}        # diameter 10 m up, where the conductors act
  DB: {distribution: normal, mean: 0.40, sd: 0.005}
  W:  {distribution: gumbel, mean: 30, sd: 5}              # wind speed
  RI: {distribution: normal, mean: 0.01, sd: 0.001}        # ice thickness
structure:
  kind: plane-frame
  second_order: true
  nodes: {base: [0, 0], top: [0, 10]}
  supports: {base: fixed}
  members:
    pole: {nodes: [base, top], E: E, diameter: [DB, DT]}
  wind:
    speed: W
    air_density: 1.29 / 9.81                               # a mass, in kgf s²/m⁴
    members:
      - {drag: 1.2, width: (DB + DT) / 2}                  # the study's mean width; without it the load follows the taper
    panels:
      - {nodes: top, drag: 1.2, area: DT - (DB - DT) / 20} # the pole's last metre
    conductors:
      - {node: top, count: 3, span: 50, diameter: 0.025, weight: 8950 * pi / 4 * 0.025^2, drag: 1.2,
         ice: RI, ice_unit_weight: 950, offset: 0.5}
limit_states:
  bending: R - stress(pole)
