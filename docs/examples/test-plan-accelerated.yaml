kind: test-plan
method: accelerated
title: Insulation aged in an oven
testLife: { distribution: weibull, shape: 2.4, scale: 1500 }
acceleration: { model: arrhenius, celsius: 125, referenceCelsius: 60, activationEnergy: 0.7 }
missionTime: 30000
