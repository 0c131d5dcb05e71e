kind: element
title: Power supply with a bathtub hazard
life:
  distribution: bathtub
  hazard:
    - { time: 0, rate: 8.0e-5 }
    - { time: 2000, rate: 1.0e-5 }
    - { time: 40000, rate: 1.0e-5 }
    - { time: 70000, rate: 1.5e-4 }
missionTime: 8760
times: [1000, 20000, 50000]
