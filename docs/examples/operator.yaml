kind: operator
title: Control room operator, from the shift logs
timeUnit: seconds
errorFree:
  operations:
    - { name: read a gauge, observed: 2000, errors: 4, duration: 5, repeats: 10 }
    - { name: enter a set point, observed: 500, errors: 3, duration: 12, repeats: 4 }
timeliness: { observed: 400, late: 10 }
correction: { alarmRaised: 0.98, alarmNoticed: 0.95, retrySucceeds: 0.9 }
availability: { absent: 1440, total: 28800 }
accuracy: { nominal: 50, readings: [49.6, 50.3, 50.1, 49.2, 50.4, 49.8], tolerance: 1 }
safety:
  hazards:
    - { name: hot surface, occurs: 0.2, wrongAction: 0.01 }
    - { name: pressure release, occurs: 0.05, wrongAction: 0.08 }
