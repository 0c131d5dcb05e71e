kind: test-plan
method: quantile-plan
title: Three readings of a large burn-in rack
readings: 3
times: [770, 1740, 3420]
