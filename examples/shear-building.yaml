# A building needs no members to have periods and shears. Here five frames share each storey's shear, with torsion.
fiable: 1
title: Three-storey building with a stiff wall on one side
units: {force: kN, length: m}
variables:
  ag:       {distribution: lognormal, mean: 0.15, cov: 0.4}    # ground acceleration, as a fraction of gravity
  weight:   {distribution: lognormal, mean: 2000, cov: 0.08}   # of a floor
  strength: {distribution: lognormal, mean: 1100, cov: 0.12}   # of frame C's lowest storey, in shear
structure:
  earthquake:
    modal_rule: cqc
    gravity: 9.81
    spectrum: {code: eurocode-8-2004, ground: C, ag: ag}
    Q: 2
    floors:
      - {weight: weight, height: 4}
      - {weight: weight, height: 3}
      - {weight: 0.7 * weight, height: 3}
    plan:
      centre: [10, 6]
      accidental_eccentricity: [1, 0.6]    # 5 % of each side
      frames:
        A: {along: x, at: 0, stiffness: [120000, 100000, 80000]}
        B: {along: x, at: 6, stiffness: 40000}
        C: {along: x, at: 12, stiffness: 40000}
        west: {along: y, at: 0, stiffness: 90000}
        east: {along: y, at: 20, stiffness: 90000}
limit_states:
  frame_C: strength - frame_shear(C, 1)
