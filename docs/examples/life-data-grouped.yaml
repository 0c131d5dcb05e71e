kind: life-data
method: grouped
title: Lamps inspected every 500 hours
units: 400
edges: [0, 500, 1000, 1500, 2000, 2500, 3000]
failures: [6, 21, 44, 58, 70, 63]
missionTime: 1000
