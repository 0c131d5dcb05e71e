kind: test-plan
method: sample-size
title: Units for a mean life within 15%
life: { distribution: normal, cv: 0.25, mean: 1200 }
relativeError: 0.15
units: 12
