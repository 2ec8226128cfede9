# A chain is as strong as its weakest link. The least of n Weibull strengths is Weibull again, with its scale divided by n^(1/shape):
#   fiable sweep examples/weakest-link.yaml --vary links=1,10,100,1000
fiable: 1
title: Mooring chain that breaks at its weakest link
units: {force: kN}
constants:
  links: 100
variables:
  strength: {distribution: weibull, scale: 900, shape: 14, minimum_of: links}
  tension:  {distribution: gumbel, mean: 300, cov: 0.15}
limit_states:
  breaking: strength - tension
