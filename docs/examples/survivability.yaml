kind: survivability
title: Star or ring for four stations
source: hub
values: { north: 3, east: 1, south: 2, west: 1 }
layouts:
  star: [[hub, north], [hub, north], [hub, east], [hub, south], [hub, west]]
  ring: [[hub, north], [north, east], [east, west], [west, south], [south, hub]]
cuts:
  - { links: 0, probability: 0.7 }
  - { links: 1, probability: 0.25 }
  - { links: 2, probability: 0.05 }
linkLossProbability: 0.05
