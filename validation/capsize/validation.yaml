format: 1
title: An unstable box capsizes
description: >
  A box of 80 × 160 mm in section and half the water's density starts on end, 2° from upright. Its metacentre is then
  33 mm below its centre of mass. On its side, a quarter turn on, the metacentre is 33 mm above it, and there the box
  must stay. The heel is the mean over the last two of four seconds.
reference: exact
source: The metacentric height of a box, GM = B²/(12 T) − (H − T)/2.
runs:
  - { name: "2D, 10 mm" }
  - { name: "2D, 5 mm", only: full, set: { fluid.spacing: 5 mm } }
figures:
  - { title: heel, column: turn.y, take: mean, from: 2, scale: 57.29578, unit: deg, expected: 90, within: 3 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
