fiable: 1
variables:
  speed: {distribution: gumbel, mean: 20, cov: 0.1}
structure:
  kind: space-frame
  nodes: {foot: [0, 0, 0], top: [0, 0, 10]}
  supports: {foot: fixed}
  members:
    mast: {nodes: [foot, top], diameter: 0.5, E: 2.0e+11}
  earthquake:
    method: static
    gravity: 9.81
    spectrum: {a0: 0.08, c: 0.32, Ta: 0.3, Tb: 1.5, r: 2/3}
    Q: 4
    floors: [{node: top, weight: 1000}]
  wind:
    speed: speed
    air_density: 1.25
    members: [{drag: 1.2}]
    panels: [{nodes: [top], drag: 2, area: 3}]
  waves:
    height: 1
    period: 6
    depth: 8
    water_density: 1000
    gravity: 9.81
    phase: 90
    members: [{drag: 0, inertia: 2}]
limit_states:
  yielding: 2.5e+8 - stress(mast)
