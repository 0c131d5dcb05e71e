kind: renewal
title: Spare impellers for six pumps
life: { distribution: weibull, shape: 2.5, scale: 9000 }
positions: 6
missionTime: 26280
targetProbability: 0.95
window: 720
