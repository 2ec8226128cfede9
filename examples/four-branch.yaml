# A series system with four failure regions, a classic test: a method that follows one design point misses most of pf.
#   fiable run examples/four-branch.yaml
#   fiable run examples/four-branch.yaml --method sorm
fiable: 1
title: Four-branch series system
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
formulas:
  along: (x1 + x2) / sqrt(2)
  across: (x1 - x2) / sqrt(2)
limit_states:
  up: 3 + 0.2 * across^2 - along
  down: 3 + 0.2 * across^2 + along
  left: 3.5 + across
  right: 3.5 - across
