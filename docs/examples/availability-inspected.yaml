kind: availability
title: How often to inspect a partly monitored unit
model: inspected
failureRate: 0.001
repairRate: 0.1
coverage: 0.9
inspectionInterval: 200
inspectionDuration: 2
