kind: test-plan
method: acceptance
title: Accepting a lot of igniters
acceptableReliability: 0.99
rejectableReliability: 0.95
producerRisk: 0.05
consumerRisk: 0.1
