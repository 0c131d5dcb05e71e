kind: human-machine
title: Emergency shutdown on demand
mode: on-demand
equipment:
  missionTime: 720
  availability: 0.998
  restoration: 0.3
  components:
    valve: { distribution: weibull, shape: 1.8, scale: 9000 }
    logic: { distribution: exponential, rate: 6.0e-6 }
    firmware: { distribution: exponential, rate: 2.0e-6, side: software }
  structure:
    series: [{ atLeast: 1, copies: 2, of: valve }, logic, firmware]
operator:
  errorFree: { observed: 400, errors: 6 }
  timeliness: { taskTime: { distribution: lognormal, mean: 40, sd: 10 }, deadline: 80 }
  correction: 0.8
