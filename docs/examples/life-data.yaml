kind: life-data
title: Fan failures in the field
failures: [1450, 2300, 3050, 3600, 4100, 4480, 5200, 5650, 6100, 6900, 7400, 7850, 8600, 9300]
suspensions:
  - { time: 3000, count: 4 }
  - { time: 6000, count: 3 }
  - { time: 10000, count: 6 }
missionTime: 3000
