format: 1
title: Still water in a faceted bowl
description: >
  Water stands 0.12 m deep in an open hemisphere of radius 0.15 m, read from an STL file of 112 facets that are wound
  both ways. The exact level is the one that holds the particles' volume. The error is that of the worst frame after the
  first half second, in which the lattice settles to the facets.
reference: exact
source: hydrostatics.
runs:
  - { name: "12 mm, 1.5 s", only: coarse, set: { fluid.spacing: 12 mm, time.end: 1.5 } }
  - { name: "10 mm, 5 s", only: full }
figures:
  - { title: "pressure error, RMS / ρgH", measure: pressureError, scale: 100, unit: "%", atMost: 3 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
