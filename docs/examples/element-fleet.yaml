kind: element
method: fleet
title: Trucks for a convoy
timeUnit: kilometres
life: { distribution: exponential, mean: 4000 }
missionTime: 600
required: 12
targetProbability: 0.99
