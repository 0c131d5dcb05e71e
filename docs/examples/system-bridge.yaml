kind: system
title: Bridge network
description: Each line lies on two paths, and is the same physical line in both.
timeUnit: years
missionTime: 1
components:
  north-in: &line { distribution: exponential, rate: 0.05 }
  north-out: *line
  south-in: *line
  south-out: *line
  tie: { distribution: exponential, rate: 0.2 }
structure:
  pathSets:
    - [north-in, north-out]
    - [south-in, south-out]
    - [north-in, tie, south-out]
    - [south-in, tie, north-out]
