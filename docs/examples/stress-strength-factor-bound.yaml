kind: stress-strength
method: factor-bound
title: A bound from the safety factor alone
safetyFactor: 2.5
cv: 0.08
targetReliability: 0.99
