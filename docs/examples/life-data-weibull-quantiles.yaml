kind: life-data
method: weibull-quantiles
title: Belt life from two inspections
quantiles:
  - { time: 900, failed: 0.1 }
  - { time: 1400, failed: 0.3 }
units: 200
