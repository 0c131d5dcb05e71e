kind: test-plan
method: sequential
title: Accepting a radio by a sequential test
acceptableMtbf: 3000
rejectableMtbf: 1500
truncate: { failures: 16, exposure: 30900 }
observations:
  - { failures: 1, exposure: 2600 }
  - { failures: 2, exposure: 7100 }
  - { failures: 2, exposure: 11000 }
