# One limit state with two design points: the load may be off centre to either side.
# FORM counts the nearer one and warns of the other; SORM and the default method count both.
#   fiable run examples/eccentric-column.yaml
#   fiable run examples/eccentric-column.yaml --method form
fiable: 1
title: Short column under an eccentric load
units: {force: N, length: mm}
constants:
  area: 5000
  section_modulus: 250000
  load: 600000
variables:
  fy: {distribution: lognormal, mean: 300, cov: 0.07}
  eccentricity: {distribution: normal, mean: 1, sd: 16}
limit_states:
  yielding: fy - load / area - load * abs(eccentricity) / section_modulus
