kind: voting
title: Triplicated flight computer
channels: 3
channel: { distribution: exponential, rate: 2.0e-4 }
missionTime: 1000
voterReliability: 0.999
