# A concrete space frame in wind, checked elastically: each column by an interaction curve, each beam in bending at both ends, all in shear.
# The columns carry no load along their length, so their largest forces, which moment(MEMBER) and its kin give, are those at their ends.
fiable: 1
title: One-storey concrete space frame in wind
units: {force: kN, length: m}
constants:
  facade: 24          # the area that the wind pushes on, times its drag coefficient
  angle: 25 * pi / 180
variables:
  speed: {distribution: gumbel, mean: 26, cov: 0.2}
  weight: {distribution: normal, mean: 14, cov: 0.1}       # on each beam, for each metre
  fc: {distribution: lognormal, mean: 28000, cov: 0.15}
  fy: {distribution: lognormal, mean: 460000, cov: 0.08}
formulas:
  push: 0.5 * 1.25e-3 * speed^2 * facade
  # The moment that a column carries is a parabola in its axial force, from pure tension to squashing.
  Nt: 8.0e-4 * fy
  Nc: 0.85 * 0.09 * fc + Nt
  Mmax: 0.0024 * fc + 0.1 * Nt
  curve: 4 * Mmax / (Nt + Nc)^2
  Mbeam: 6.0e-4 * fy * (0.35 - 6.0e-4 * fy / (1.7 * 0.25 * fc))
  Vc: 5.3 * sqrt(fc) * 0.3 * 0.25
structure:
  kind: space-frame
  nodes:
    A0: [0, 0, 0]
    B0: [6, 0, 0]
    C0: [6, 5, 0]
    D0: [0, 5, 0]
    A: [0, 0, 4]
    B: [6, 0, 4]
    C: [6, 5, 4]
    D: [0, 5, 4]
  supports: {A0: fixed, B0: fixed, C0: fixed, D0: fixed}
  sections:
    column: {E: 2.5e+7, G: 1.04e+7, A: 0.09, I: 6.75e-4, Iy: 6.75e-4, J: 1.14e-3}
    beam: {E: 2.5e+7, G: 1.04e+7, A: 0.1, I: 1.333e-3, Iy: 5.21e-4, J: 1.27e-3}
  members:
    colA: {nodes: [A0, A], section: column}
    colB: {nodes: [B0, B], section: column}
    colC: {nodes: [C0, C], section: column}
    colD: {nodes: [D0, D], section: column}
    AB: {nodes: [A, B], section: beam}
    BC: {nodes: [B, C], section: beam}
    CD: {nodes: [C, D], section: beam}
    DA: {nodes: [D, A], section: beam}
  loads:
    - {node: A, fx: push * cos(angle), fy: push * sin(angle)}
    - {node: D, fx: push * cos(angle)}
    - {node: B, fy: push * sin(angle)}
    - {member: AB, wz: -weight}
    - {member: BC, wz: -weight}
    - {member: CD, wz: -weight}
    - {member: DA, wz: -weight}
limit_states:
  columnA: curve * (Nt - axial(colA)) * (Nc + axial(colA)) - sqrt(moment(colA)^2 + moment_y(colA)^2)
  columnB: curve * (Nt - axial(colB)) * (Nc + axial(colB)) - sqrt(moment(colB)^2 + moment_y(colB)^2)
  columnC: curve * (Nt - axial(colC)) * (Nc + axial(colC)) - sqrt(moment(colC)^2 + moment_y(colC)^2)
  columnD: curve * (Nt - axial(colD)) * (Nc + axial(colD)) - sqrt(moment(colD)^2 + moment_y(colD)^2)
  beamAB: Mbeam - max(abs(moment(AB, A)), abs(moment(AB, B)))
  beamBC: Mbeam - max(abs(moment(BC, B)), abs(moment(BC, C)))
  beamCD: Mbeam - max(abs(moment(CD, C)), abs(moment(CD, D)))
  beamDA: Mbeam - max(abs(moment(DA, D)), abs(moment(DA, A)))
  column_shear: Vc - max(shear(colA), shear(colB), shear(colC), shear(colD), shear_z(colA), shear_z(colB), shear_z(colC), shear_z(colD))
  beam_shear: Vc * 1.17 - max(shear(AB), shear(BC), shear(CD), shear(DA))
