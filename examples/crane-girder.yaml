# Two loads as duration curves of one logged history. 'joint' samples whole rows, because the cranes lift heavy loads
# together. The result is the share of the time for which the girder sags too far.
fiable: 1
title: Crane girder under two logged loads
units: {force: kN, length: mm}
variables:
  east: {data: data/crane-log.csv, column: east, duration_curve: true, joint: cranes}
  west: {data: data/crane-log.csv, column: west, duration_curve: true, joint: cranes}
  stiffness: {distribution: normal, mean: 10, sd: 0.8}
limit_states:
  sag: 20 - (east + west) / stiffness
