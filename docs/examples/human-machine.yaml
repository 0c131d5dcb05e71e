kind: human-machine
title: Process line with an operator on watch
mode: continuous
equipment: { reliability: 0.92 }
operator: { errorFree: 0.97, timeliness: 0.96, correction: 0.8, availability: 0.95 }
