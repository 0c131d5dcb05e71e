kind: human-machine
title: Dispatch console with a live release
description: Set project and release to one of your own, and the factor to what your service records show.
mode: on-demand
equipment:
  missionTime: 12
  availability: 0.999
  restoration: 0.6
  components:
    server: { distribution: exponential, rate: 2.0e-4 }
    network: { distribution: exponential, rate: 1.0e-4 }
    software: { project: dispatch, release: all, failuresPerDefect: 0.02 }
  structure:
    series: [{ atLeast: 1, copies: 2, of: server }, network, software]
operator: { errorFree: 0.995, timeliness: 0.999, correction: 0.8 }
