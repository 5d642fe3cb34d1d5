format: 1
title: Two depths across a thin wall
description: >
  A wall without thickness has 0.2 m of water on one side and 0.1 m on the other. The net force is the mean over the
  last second.
reference: exact
source: hydrostatics, ρg (h₁² − h₂²) / 2 per metre of width.
runs:
  - { name: "3D, 20 mm, 2 s", only: coarse, set: { fluid.spacing: 20 mm, time.end: 2 } }
  - { name: "2D, 10 mm, 3 s", only: coarse, set: { dimensions: 2, time.end: 3 } }
  - { name: "10 mm, 5 s", only: full }
figures:
  - { title: net force, measure: force, unit: N/m, expected: 147.15, within: 3% }
  - { title: particles that crossed, measure: crossed, guard: true, atMost: 0 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
