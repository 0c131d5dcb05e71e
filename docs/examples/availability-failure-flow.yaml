kind: availability
title: Failures of an ageing plant in the next 200 hours
model: failure-flow
scale: 400
exponent: 1.5
age: 1000
missionTime: 200
