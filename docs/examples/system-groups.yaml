kind: system
title: Power converter with shared load and duplicated boards
missionTime: 5000
components:
  fans:
    loadSharing:
      - { working: 3, rate: 1.0e-5 }
      - { working: 2, rate: 2.5e-5 }
  diodes: { openRate: 2.0e-6, shortRate: 5.0e-6, wiring: [{ series: 2 }, { parallel: 2 }] }
  chip: { distribution: exponential, rate: 1.0e-7 }
  relay: { distribution: weibull, shape: 2, scale: 9000, dutyCycle: 0.1 }
subsystems:
  board:
    series: [{ copies: 120, of: chip }, relay]
structure:
  series: [fans, diodes, { atLeast: 1, copies: 2, of: board }]
