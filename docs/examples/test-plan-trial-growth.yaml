kind: test-plan
method: trial-growth
title: Growth over a programme of firings
initialUnreliability: 0.25
growthRate: 0.08
trials: 30
targetReliability: 0.99
