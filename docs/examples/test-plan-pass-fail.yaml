kind: test-plan
method: pass-fail
title: Parachute drops
trials: 120
failures: 1
targetReliability: 0.97
