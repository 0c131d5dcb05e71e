kind: element
title: Pump seal
life: { distribution: weibull, shape: 2.2, scale: 18000 }
missionTime: 4000
age: 8000 # also asks about a seal that has already run this long
targetReliability: 0.99
