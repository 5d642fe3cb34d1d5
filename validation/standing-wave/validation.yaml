format: 1
title: A small standing wave
description: >
  The first mode of a tank 0.5 m long with 0.25 m of water, in 2D with free-slip walls, about 9 mm high at the wall.
  Period and damping are taken from the swing of the centre of mass, once the tank is at rest again. Viscosity alone
  would take less than 0.01% a period. The damping has no target, and is numerical.
reference: exact
source: linear wave theory, ω² = gk tanh kh.
runs:
  - { name: "10 mm, 4 s", only: coarse, set: { time.end: 4 } }
  - { name: 10 mm, only: full }
  - { name: 5 mm, only: full, set: { fluid.spacing: 5 mm } }
figures:
  - { title: period, measure: period, unit: s, expected: 0.83566, within: 1.5% }
  - { title: amplitude lost per period, measure: damping, scale: 100, unit: "%" }
