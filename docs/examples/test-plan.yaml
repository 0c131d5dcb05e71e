kind: test-plan
title: Showing 99% over 1,000 hours
targetReliability: 0.99
confidence: 0.9
missionTime: 1000
testTime: 2500
shape: 2
