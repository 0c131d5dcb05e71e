kind: stress-strength
method: allowable-scatter
title: Scatter allowed in a bolt's strength
strength: { distribution: normal, mean: 800 }
stress: { distribution: normal, mean: 520, sd: 45 }
targetReliability: 0.9999
