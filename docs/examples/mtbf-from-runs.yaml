kind: mtbf-from-runs
title: Nightly soak runs
runs:
  - { hours: 8, count: 84 }
  - { hours: 2.5, failure: software }
  - { hours: 6, failure: software, count: 3 }
  - { hours: 7.2, failure: hardware }
  - { hours: 0.3, failure: operator }
