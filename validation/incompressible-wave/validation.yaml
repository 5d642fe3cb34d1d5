format: 1
title: A standing wave, incompressible
description: A wave 2 m long in 1 m of water, in 2D, measured as the small standing wave is.
reference: exact
source: linear wave theory; the set-up of Cheng, Amaro Junior and Favero (2021), appendix A.
runs:
  - { name: 40 mm, only: coarse, set: { fluid.spacing: 40 mm } }
  - { name: 20 mm, only: full }
figures:
  - { title: period, measure: period, unit: s, expected: 1.134, within: 1.5% }
  - { title: amplitude lost per period, measure: damping, scale: 100, unit: "%" }
