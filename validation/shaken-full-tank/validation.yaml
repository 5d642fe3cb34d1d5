format: 1
title: A full tank that is shaken
description: >
  A closed tank, 0.5 m long and full of water, is shaken by 50 mm at 2 Hz, with the automatic sound speed. The water
  moves as a block. The forces are the extremes over the second after a smooth start.
reference: exact
source: Newton's second law, F = m a, with 50 kg of water per metre.
runs:
  - { name: "2D, 20 mm", only: coarse, set: { fluid.spacing: 20 mm } }
  - { name: "2D, 10 mm", only: full }
figures:
  - { title: largest force, column: load.x, take: max, from: 1, unit: N/m, expected: 394.8, within: 5% }
  - { title: least force, column: load.x, take: min, from: 1, unit: N/m, expected: -394.8, within: 5% }
  - { title: compression, measure: largestCompression, scale: 100, unit: "%", atMost: 1 }
