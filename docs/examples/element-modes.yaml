kind: element
title: Relay with sudden and wear-out failures
modes:
  sudden: { distribution: exponential, rate: 2.0e-5 }
  contact wear: { distribution: inverse-gaussian, mean: 30000, cv: 0.4 }
missionTime: 15000
