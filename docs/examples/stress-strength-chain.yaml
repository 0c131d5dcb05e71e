kind: stress-strength
title: Lifting chain of forty links
strength: { distribution: normal, mean: 96, sd: 6 }
links: 40
stress:
  - { name: dead load, distribution: normal, mean: 40, sd: 2 }
  - { name: snatch, distribution: normal, mean: 15, sd: 6 }
