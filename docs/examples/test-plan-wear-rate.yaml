kind: test-plan
method: wear-rate
title: Bush wear from alternating steps
readings:
  - { wear: 20, rate: 0.021 }
  - { wear: 70, rate: 0.026 }
  - { wear: 130, rate: 0.035 }
  - { wear: 180, rate: 0.039 }
runIn: { time: 50, wear: 12 }
limit: 200
