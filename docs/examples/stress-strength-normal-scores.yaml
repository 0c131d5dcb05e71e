kind: stress-strength
method: normal-scores
title: Normal scores of gust readings
values: [11.2, 12.0, 12.9, 14.1, 15.8, 18.4, 24.6]
