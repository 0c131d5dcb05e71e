kind: capture-recapture
title: Two reviews of one design
foundByFirst: 34
foundBySecond: 28
foundByBoth: 17
