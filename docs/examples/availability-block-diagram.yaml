kind: availability
title: Web service of independently repaired parts
model: block-diagram
components:
  balancer: { mtbf: 50000, mttr: 1 }
  server: { mtbf: 2000, mttr: 4 }
  primary: { mtbf: 8000, mttr: 6 }
  replica: { mtbf: 8000, mttr: 12 }
structure:
  series: [balancer, { atLeast: 2, copies: 3, of: server }, { parallel: [primary, replica] }]
