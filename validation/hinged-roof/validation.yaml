format: 1
title: Shallow roof that snaps through
description: >
  The example `snap-through`. The thick roof snaps through; the thin one also snaps back, and must be held by a negative
  load on the way. The distance between two paths is measured with load and deflection as fractions of their largest values.
reference: another-code
source: Sze, Liu and Lo (2004), Finite Elem. Anal. Des. 40, 1551–1569, who tabulate a converged finite element solution.
case: snap-through
set: { output.frameInterval: 0 }
runs:
  - { name: thick }
  - { name: thin, set: { structures.roof.thickness: 6.35 mm } }
figures:
  - { title: load factor at the limit point, measure: limit, runs: [thick], expected: 0.742, within: 2% }
  - { title: least load factor beyond it, measure: least, runs: [thick], expected: 0.173, within: 0.01 }
  - { title: load factor at the limit point, measure: limit, runs: [thin], expected: 0.195, within: 2% }
  - { title: least load factor beyond it, measure: least, runs: [thin], expected: -0.129, within: 0.01 }
  - { title: last load factor, measure: last, guard: true, expected: 1, within: 1.0e-9 }
  - title: largest distance from the published path
    measure: distance
    runs: [thick]
    scale: 100
    unit: "%"
    atMost: 2
    needs: sze-2004-hinged-roof-thick.csv
  - title: largest distance from the published path
    measure: distance
    runs: [thin]
    scale: 100
    unit: "%"
    atMost: 2
    needs: sze-2004-hinged-roof-thin.csv
