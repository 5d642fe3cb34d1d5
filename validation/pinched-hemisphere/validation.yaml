format: 1
title: Pinched hemisphere
description: >
  A hemisphere of radius 10 m, 40 mm thick and open at the pole, is pulled out at two points of its equator and pushed
  in at two. It bends almost without stretching, which makes most curved elements lock.
reference: another-code
source: Sze, Liu and Lo (2004), Finite Elem. Anal. Des. 40, 1551–1569, who tabulate a converged finite element solution.
runs:
  - { name: 12 × 12 }
figures:
  - { title: inward movement, column: pushed.y, unit: m, expected: -8.178, within: 2% }
  - { title: "largest error at four loads, of the peak", measure: quoted, scale: 100, unit: "%", atMost: 2 }
  - title: largest error of the whole curve, of the peak
    measure: whole
    scale: 100
    unit: "%"
    atMost: 2
    needs: sze-2004-hemisphere.csv
