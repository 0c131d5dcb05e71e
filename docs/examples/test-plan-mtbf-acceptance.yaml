kind: test-plan
method: mtbf-acceptance
title: Accepting a radio by a fixed test
acceptableMtbf: 3000
rejectableMtbf: 1500
testTime: 1000
