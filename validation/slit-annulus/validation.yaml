format: 1
title: Slit annular plate
description: >
  A flat ring of radii 6 and 10 m, 30 mm thick, is cut along a radius and pulled open into a helix.
reference: another-code
source: Sze, Liu and Lo (2004), Finite Elem. Anal. Des. 40, 1551–1569, who tabulate a converged finite element solution.
runs:
  - { name: 4 × 40 }
figures:
  - { title: lift of the outer corner, column: outer.z, unit: m, expected: 17.528, within: 2% }
  - { title: "largest error at four loads, of the peak", measure: quoted, scale: 100, unit: "%", atMost: 2 }
  - title: largest error of the whole curve, of the peak
    measure: whole
    scale: 100
    unit: "%"
    atMost: 2
    needs: sze-2004-slit-annular-plate.csv
