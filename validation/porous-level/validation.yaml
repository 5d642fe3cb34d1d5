format: 1
title: Water beside a porous block
description: A column of water runs into dry rock of porosity 0.49, which fills half the tank, and finds one level in both.
reference: exact
source: the water's volume; the set-up of Sun et al. (2019), section 4.2.
runs:
  - { name: "2D, 15 mm", only: coarse, set: { fluid.spacing: 15 mm } }
  - { name: "2D, 10 mm", only: full }
  - { name: "3D, 20 mm", only: full, set: { dimensions: 3, fluid.spacing: 20 mm } }
figures:
  - { title: level in the open, column: open, take: mean, from: 5, unit: m, expected: 0.159, within: 0.01 }
  - { title: level in the rock, column: rock, take: mean, from: 5, unit: m, expected: 0.159, within: 0.01 }
