format: 1
title: Cantilever rolled into a circle
description: >
  An end moment rolls a strip 12 m long into a full circle. The reference is the exact solution for a beam.
reference: exact
source: Sze, Liu and Lo (2004), Finite Elem. Anal. Des. 40, 1551–1569.
runs:
  - { name: 24 × 2 }
  - { name: 48 × 4, only: full, set: { structures.strip.mesh.rectangle.divisions: [48, 4] } }
figures:
  - { title: the tip returns to the root, column: tip.x, unit: m, expected: -12, within: 0.5% }
  - { title: "largest error at four loads, of the peak", measure: quoted, scale: 100, unit: "%", atMost: 0.5 }
  - title: largest error of the whole curve, of the peak
    measure: whole
    scale: 100
    unit: "%"
    atMost: 0.5
    needs: sze-2004-cantilever-moment.csv
