kind: element
method: tolerance
title: End play of a shaft
parts:
  - { name: housing, nominal: 60.4, tolerance: 0.12 }
  - { name: bearing, nominal: -18, tolerance: 0.05 }
  - { name: spacer, nominal: -42, tolerancePercent: 0.2 }
