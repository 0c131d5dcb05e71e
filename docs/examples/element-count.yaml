kind: element
method: count
title: Defective valves in a sample
count: { distribution: hypergeometric, lot: 200, marked: 8, sample: 30 }
value: 0
