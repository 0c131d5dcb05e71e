kind: markov
title: Two servers and one repair crew
missionTime: 100
initial: both
states: [{ name: both, up: true }, { name: one, up: true }, { name: none, up: false }]
transitions:
  - { from: both, to: one, rate: 0.002 }
  - { from: one, to: both, rate: 0.1 }
  - { from: one, to: none, rate: 0.001 }
  - { from: none, to: one, rate: 0.1 }
