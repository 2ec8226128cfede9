fiable: 1
title: Corroding column under inclined load, with many transcendental functions
variables:
  fy:    {distribution: lognormal, mean: 300, cov: 0.08}
  rate:  {distribution: lognormal, mean: 0.004, cov: 0.4}
  bow:   {distribution: normal, mean: 0.3, sd: 0.04}
  angle: {distribution: normal, mean: 0.2, sd: 0.1}
  load:  {distribution: gumbel, mean: 60, sd: 12}
formulas:
  area: exp(-20 * rate^0.85)
  slenderness: 0.05 * sqrt(fy / area)
  phi: 0.5 * (1 + bow * (slenderness - 0.2) + slenderness^2)
  squash: area * fy / (phi + sqrt(phi^2 - slenderness^2))
  bending: 0.4 * fy * area^1.4 * (1 + 0.1 * ln(1 + bow^2))
limit_states:
  interaction: 1 - (load * abs(cos(angle)) / squash)^1.3 - (load * abs(sin(angle)) / bending)^1.7
