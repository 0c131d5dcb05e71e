kind: system
title: Cooling loop
missionTime: 1000
targetReliability: 0.97
components:
  pump: { distribution: weibull, shape: 1.5, scale: 8000 }
  mains: { distribution: exponential, rate: 5.0e-5 }
  generator: { distribution: exponential, rate: 2.0e-4 }
  sensor: { distribution: exponential, mean: 20000 }
  controller: { distribution: exponential, rate: 4.0e-6 }
  valve: { reliability: 0.995 }
structure:
  series:
    - { standby: pump, spares: 1, switchSuccess: 0.98 }
    - parallel: [mains, generator]
    - { atLeast: 2, copies: 3, of: sensor, voter: controller }
    - valve
