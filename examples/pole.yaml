# A slender pole: its weight of iced conductors acts on the deflected shape, and its stress peaks wherever the taper puts it.
# fiable analyze examples/pole.yaml gives the 30 cm deflection; fiable run examples/pole.yaml gives pf = 0.025.
fiable: 1
title: Tapered timber pole carrying three iced conductors in wind
units: {force: kgf, length: m}
constants: {span: 50, wire: 0.025, air: 1.29, drag: 1.2, g: 9.81}
variables:
  R:  {distribution: normal, mean: 2.4e+6, sd: 2.0e+5}     # bending strength
  E:  {distribution: normal, mean: 1.2e+9, sd: 2.0e+8}
  DT: {distribution: normal, mean: 0.20, sd: 0.005}        # diameter 10 m up, where the loads act
  DB: {distribution: normal, mean: 0.40, sd: 0.005}
  W:  {distribution: gumbel, mean: 30, sd: 5}              # wind speed
  RI: {distribution: normal, mean: 0.01, sd: 0.001}        # ice thickness
formulas:
  pressure: air * drag * W^2 / (2 * g)
  tip: DT - (DB - DT) / 10                                 # diameter of the last metre's end
  p: pressure * (DB + DT) / 2
  V: 3 * span * pi / 4 * (8950 * wire^2 + 950 * 4 * RI * (RI + wire))
  H: pressure * (3 * span * (wire + 2 * RI) + (DT + tip) / 2)
structure:
  kind: plane-frame
  second_order: true
  nodes: {base: [0, 0], top: [0, 10]}
  supports: {base: fixed}
  members:
    pole: {nodes: [base, top], E: E, diameter: [DB, DT]}
  loads:
    - {node: top, fx: H, fy: -V, mz: -0.5 * V}
    - {member: pole, wx: p}
limit_states:
  bending: R - stress(pole)
