# A limit that is not sharp: a floor is fine at a deflection of 15 mm, unacceptable at 25 mm, and partly so in between.
fiable: 1
title: Deflection of a floor, with a fuzzy limit
units: {length: mm}
variables:
  deflection: {distribution: normal, mean: 12, sd: 2.5}
limit_states:
  comfort: {margin: 20 - deflection, width: 10}
