format: 1
title: Two layers at rest
description: Water lies on a fluid twice as dense, each 0.1 m deep, for 5 s.
reference: exact
source: hydrostatics.
runs:
  - { name: "2D, 20 mm", only: coarse, set: { fluid.spacing: 20 mm } }
  - { name: "2D, 10 mm", only: full }
  - { name: "2D, incompressible", only: full, set: { fluid.scheme: incompressible } }
  - { name: "3D, 10 mm", only: full, set: { dimensions: 3, time.end: 2 } }
figures:
  - { title: "pressure error, RMS / floor's", measure: pressureError, scale: 100, unit: "%", atMost: 2 }
  - { title: particles in the wrong layer, measure: strays, guard: true, atMost: 0 }
  - { title: "RMS speed / √(gH)", measure: speed, scale: 100, unit: "%", atMost: 1 }
