# A 12 m by 4 m sign on a 15 m column, under a pressure that grows with height above 10 m.
fiable: 1
title: Overturning of a billboard, from its geometry
units: {force: kgf, length: m}
constants:
  months: 1
variables:
  wind: {distribution: gumbel, location: 12.214, scale: 2.4326, maximum_of: months}    # monthly maximum, m/s
structure:
  kind: plane-frame
  nodes: {base: [0, 0], top: [0, 15]}
  supports: {base: fixed}
  members:
    column: {nodes: [base, top], E: 2.1e+10, A: 0.027, I: 0.0027}    # the stiffness plays no part in overturning
  wind:
    speed: wind
    air_density: 2 * 0.0055 * 3.6^2    # so that the pressure is 0.0055 v², with v in km/h
    factor: 1.3                        # gusts
    profile: {exponent: 1/4.5, reference_height: 10, lowest: 10}
    members:
      - {names: column, drag: 0.7, width: 0.91}
    panels:
      - {nodes: top, drag: 1.3, width: 12, bottom: 15, top: 19}
limit_states:
  overturning: 90320 - (wind_moment() + 2.5 * wind_force())    # about the underside of the footing, 2.5 m down
