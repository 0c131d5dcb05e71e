kind: availability
title: Bottling line that halts for any repair
model: series
duringRepair: halted
missionTime: 8
elements:
  - { name: filler, mtbf: 300, mttr: 2 }
  - { name: capper, mtbf: 800, mttr: 1 }
  - { name: conveyor, mtbf: 5000, mttr: 4, count: 6 }
