kind: life-data
method: gamma-moments
title: Filter lives by moments
failures: [310, 420, 505, 560, 640, 720, 815, 930, 1100, 1460]
