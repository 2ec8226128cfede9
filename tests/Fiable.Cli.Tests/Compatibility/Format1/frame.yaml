fiable: 1
variables:
  push: {distribution: normal, mean: 20, sd: 5}
structure:
  kind: plane-frame
  interaction: moment
  second_order: false
  nodes: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
  supports: {A: fixed, D: [x, y, rz]}
  sections:
    steel: {E: 2.0e+8, A: 1, I: 1.0e-4, W: 1.0e-3, Z: 4.0e-4, fy: 250000}
  members:
    left:  {nodes: [A, B], section: steel}
    link:  {nodes: [B, C], section: steel, hinged: [B, C], Mp: 1000}
    right: {nodes: [D, C], section: steel}
  loads:
    - {node: B, fx: push}
    - {member: link, wy: -2, held: true}
  scatter: {distribution: normal, cov: 0.1, per: member, rho: 0}
formulas:
  sway: displacement(B, x)
  lean: drift(left)
  lift: reaction(A, fy)
  span: moment(link, 0.5)
  fibre: stress(link)
