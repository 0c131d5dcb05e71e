kind: life-data
method: wear-out-from-hazard
title: Chip life from a short test
hazard: 2.0e-7
testTime: 20000
