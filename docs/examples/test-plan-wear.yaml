kind: test-plan
method: wear
title: Brake pad wear
timeUnit: kilometres
readings:
  - { time: 5000, wear: 1.1 }
  - { time: 10000, wear: 1.9 }
  - { time: 15000, wear: 2.8 }
  - { time: 20000, wear: 3.5 }
  - { time: 25000, wear: 4.4 }
limit: 8
