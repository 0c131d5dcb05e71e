kind: renewal
title: Cutting tools for a quarter
life: { mean: 14, sd: 5 }
missionTime: 2000
