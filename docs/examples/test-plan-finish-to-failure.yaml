kind: test-plan
method: finish-to-failure
title: Life left in a used gear
serviceTime: 6000
forcedLifeNew: 320
forcedLifeUsed: 190
