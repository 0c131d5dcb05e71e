kind: stress-strength
method: process
title: Mooring line in a storm
safetyFactor: 2.2
strengthCv: 0.05
stressCv: 0.2
upcrossingRate: 360
missionTime: 3
targetReliability: 0.999
