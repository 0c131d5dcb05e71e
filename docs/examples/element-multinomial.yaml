kind: element
method: multinomial
title: Causes of ten returns
outcomes:
  - { name: no fault found, probability: 0.5, count: 4 }
  - { name: electrical, probability: 0.3, count: 4 }
  - { name: mechanical, probability: 0.2, count: 2 }
