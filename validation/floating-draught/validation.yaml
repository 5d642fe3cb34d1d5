format: 1
title: A box floats at its draught
description: >
  A box 100 mm high, of 0.63 times the water's density, is let go at a draught of 40 mm, free in every degree of freedom.
  The draught is the depth of its bottom below the water beside it, averaged over the last of three seconds.
reference: exact
source: Archimedes' principle.
runs:
  - { name: "2D, 10 mm" }
  - { name: "2D, 5 mm", only: full, set: { fluid.spacing: 5 mm } }
  - { name: 10 mm, only: full, set: { dimensions: 3 } }
figures:
  - { title: draught, measure: draught, scale: 1000, unit: mm, expected: 63, within: 2% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
