kind: seeding
title: Seeded defects in the billing service
seeded: 40
seededFound: 31
realFound: 112
