# Plastic collapse of a steel frame under earthquake forces that are generated from its weights and its site.
fiable: 1
title: Ten-storey steel frame on soft soil in Mexico City
units: {force: tf, length: cm}
variables:
  intensity: {distribution: lognormal, mean: 1, cov: 0.3}
structure:
  kind: plane-frame
  interaction: moment
  nodes:
    L0: [0, 0]
    R0: [900, 0]
    L1: [0, 549]
    R1: [900, 549]
    L2: [0, 915]
    R2: [900, 915]
    L3: [0, 1281]
    R3: [900, 1281]
    L4: [0, 1647]
    R4: [900, 1647]
    L5: [0, 2013]
    R5: [900, 2013]
    L6: [0, 2379]
    R6: [900, 2379]
    L7: [0, 2745]
    R7: [900, 2745]
    L8: [0, 3111]
    R8: [900, 3111]
    L9: [0, 3477]
    R9: [900, 3477]
    L10: [0, 3843]
    R10: [900, 3843]
  supports: {L0: fixed, R0: fixed}
  sections:
    W14x158: {E: 2100, A: 300.1, I: 79084.0, Mp: 11898.59, Nt: 759.0, Nc: 732.68}
    W14x136: {E: 2100, A: 258.1, I: 66180.8, Mp: 10241.44, Nt: 653.0, Nc: 642.55}
    W14x111: {E: 2100, A: 210.97, I: 52861.39, Mp: 7959.38, Nt: 533.75, Nc: 525.21}
    W14x78: {E: 2100, A: 147.74, I: 35421.3, Mp: 5495.16, Nt: 373.78, Nc: 367.43}
    W14x61: {E: 2100, A: 115.5, I: 26680.4, Mp: 4227.63, Nt: 292.47, Nc: 286.96}
    W27x94: {E: 2100, A: 178.71, I: 136107.7, Mp: 11526.68, Nt: 452.14, Nc: 437.67}
    W27x84: {E: 2100, A: 160.0, I: 117793.5, Mp: 10114.94, Nt: 404.8, Nc: 391.04}
    W24x68: {E: 2100, A: 129.03, I: 75754.12, Mp: 7337.0, Nt: 326.45, Nc: 312.74}
    W21x62: {E: 2100, A: 118.06, I: 54942.55, Mp: 5970.8, Nt: 298.69, Nc: 282.86}
    W18x50: {E: 2100, A: 94.84, I: 33381.76, Mp: 4187.15, Nt: 239.95, Nc: 223.15}
  members:
    left1: {nodes: [L0, L1], section: W14x158}
    right1: {nodes: [R0, R1], section: W14x158}
    beam1: {nodes: [L1, R1], section: W27x94}
    left2: {nodes: [L1, L2], section: W14x136}
    right2: {nodes: [R1, R2], section: W14x136}
    beam2: {nodes: [L2, R2], section: W27x94}
    left3: {nodes: [L2, L3], section: W14x136}
    right3: {nodes: [R2, R3], section: W14x136}
    beam3: {nodes: [L3, R3], section: W27x94}
    left4: {nodes: [L3, L4], section: W14x111}
    right4: {nodes: [R3, R4], section: W14x111}
    beam4: {nodes: [L4, R4], section: W27x84}
    left5: {nodes: [L4, L5], section: W14x111}
    right5: {nodes: [R4, R5], section: W14x111}
    beam5: {nodes: [L5, R5], section: W27x84}
    left6: {nodes: [L5, L6], section: W14x111}
    right6: {nodes: [R5, R6], section: W14x111}
    beam6: {nodes: [L6, R6], section: W24x68}
    left7: {nodes: [L6, L7], section: W14x78}
    right7: {nodes: [R6, R7], section: W14x78}
    beam7: {nodes: [L7, R7], section: W24x68}
    left8: {nodes: [L7, L8], section: W14x78}
    right8: {nodes: [R7, R8], section: W14x78}
    beam8: {nodes: [L8, R8], section: W21x62}
    left9: {nodes: [L8, L9], section: W14x61}
    right9: {nodes: [R8, R9], section: W14x61}
    beam9: {nodes: [L9, R9], section: W21x62}
    left10: {nodes: [L9, L10], section: W14x61}
    right10: {nodes: [R9, R10], section: W14x61}
    beam10: {nodes: [L10, R10], section: W18x50}
  earthquake:
    method: modal
    stiffness: wilbur
    combine: forces    # as its study did; the default, shears, gives a third of the probability
    gravity: 981
    spectrum: {code: mexico-city-historic, zone: III}
    Q: 4
    factor: intensity
    floors:
      - {node: L1, weight: 35.12}
      - {node: L2, weight: 35.12}
      - {node: L3, weight: 35.12}
      - {node: L4, weight: 35.12}
      - {node: L5, weight: 35.12}
      - {node: L6, weight: 35.12}
      - {node: L7, weight: 35.12}
      - {node: L8, weight: 35.12}
      - {node: L9, weight: 35.12}
      - {node: L10, weight: 28.06}
  scatter: {distribution: normal, cov: 0.11, per: member}
