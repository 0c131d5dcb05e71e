kind: prediction
title: Motor controller board
parts:
  - name: Processor
    rate: 6.0e-8
    factors:
      temperature: { model: arrhenius, celsius: 70, referenceCelsius: 40, activationEnergy: 0.5 }
  - { name: Power transistor, count: 6, rate: 5.0e-8, factors: { load: 1.8 } }
  - name: Electrolytic capacitor
    count: 4
    rate: 1.2e-7
    factors:
      voltage: { model: power, stress: 35, reference: 50, exponent: 3 }
  - { name: Resistor, count: 85, rate: 2.0e-9 }
  - { name: Connector, count: 3, rate: 4.0e-8 }
phases:
  - { name: Running, duration: 16, factor: 2 }
  - { name: Switched off, duration: 8, factor: 0.1 }
missionTime: 8760
targetReliability: 0.98
