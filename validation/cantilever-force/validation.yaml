format: 1
title: Cantilever under an end force
description: >
  The example `cantilever`: a strip 10 m long is lifted by two thirds of its length.
reference: another-code
source: Sze, Liu and Lo (2004), Finite Elem. Anal. Des. 40, 1551–1569, who tabulate a converged finite element solution.
case: cantilever
set: { output.frameInterval: 0 }
runs:
  - { name: 16 × 2 }
  - { name: 32 × 4, only: full, set: { structures.strip.mesh.rectangle.divisions: [32, 4] } }
figures:
  - { title: lift of the tip, column: tip.z, unit: m, expected: 6.698, within: 0.5% }
  - { title: "largest error at four loads, of the peak", measure: quoted, scale: 100, unit: "%", atMost: 0.5 }
  - title: largest error of the whole curve, of the peak
    measure: whole
    scale: 100
    unit: "%"
    atMost: 0.5
    needs: sze-2004-cantilever-shear.csv
