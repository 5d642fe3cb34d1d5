format: 1
title: Still water in a 30° wedge
description: >
  Water stands 0.3 m deep in a trough whose sides meet at 30°. The exact level is the one that holds the particles'
  volume. The error is that of the worst frame after the first half second, in which the lattice settles to the slope.
reference: exact
source: hydrostatics; the set-up follows Shin and Park, "Grid-stamping on a polygon model".
runs:
  - { name: "3D, 20 mm, 2 s", only: coarse, set: { fluid.spacing: 20 mm, time.end: 2 } }
  - { name: "2D, 10 mm, 3 s", only: coarse, set: { dimensions: 2, time.end: 3 } }
  - { name: "10 mm, 5 s", only: full }
figures:
  - { title: "pressure error, RMS / ρgH", measure: pressureError, scale: 100, unit: "%", atMost: 3 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
