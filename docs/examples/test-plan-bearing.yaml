kind: test-plan
method: bearing
title: Gearbox input bearing
type: ball
dynamicRating: 35.1
duty:
  - { load: 2.4, rpm: 1450, share: 0.8 }
  - { load: 5, rpm: 900, share: 0.2 }
missionTime: 8000
targetReliability: 0.99
