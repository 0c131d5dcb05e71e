kind: stress-strength
title: Tie rod under a gust load
strength: { distribution: weibull, shape: 14, scale: 620 }
stress: { distribution: lognormal, mean: 330, sd: 45 }
targetReliability: 0.9999
