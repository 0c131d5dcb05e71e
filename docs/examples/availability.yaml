kind: availability
title: Three of four compressors, with one crew
model: redundant
units: 4
needed: 3
standby: cold
crews: 1
mtbf: 2000
mttr: 24
missionTime: 720
