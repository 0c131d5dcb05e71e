kind: life-data
method: exponential-test
title: Controllers on test, not replaced
units: 60
replacement: false
stop: { failures: 6 }
failureTimes: [112, 305, 410, 688, 940, 1175]
missionTime: 500
