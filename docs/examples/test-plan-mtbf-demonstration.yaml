kind: test-plan
method: mtbf-demonstration
title: Showing an MTBF of 5,000 hours
targetMtbf: 5000
allowedFailures: 2
units: 20
