kind: renewal
method: uptime
title: Uptime of a press over a month
up: { distribution: weibull, shape: 1.4, scale: 60 }
down: { distribution: lognormal, mean: 4, sd: 3 }
missionTime: 720
uptime: 650
window: 8
