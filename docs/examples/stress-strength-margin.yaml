kind: stress-strength
method: margin
title: What a safety factor of 1.8 is worth
safetyFactor: 1.8
strengthCv: 0.06
stressCv: 0.18
targetReliability: 0.995
