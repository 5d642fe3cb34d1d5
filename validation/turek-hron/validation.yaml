format: 1
title: Solid bar under its own weight
description: >
  A soft bar 350 mm long and 20 mm thick, of 20 × 3 solid elements in plane strain. It hangs at rest (CSM1, and CSM2 with
  four times the stiffness), or is let go and swings without damping (CSM3, measured from 8 to 10 s).
reference: another-code
source: Turek and Hron (2006), doi:10.1007/3-540-34596-5_15, who give a converged finite element solution.
runs:
  - { name: CSM1 }
  - { name: CSM2, set: { structures.bar.material.young: 5.6 MPa } }
  - { name: CSM3, set: { analysis: { type: dynamic }, time: { end: 10, step: 5 ms }, output.probeInterval: 5 ms } }
figures:
  - { title: sag, column: tip.z, runs: [CSM1], scale: 1000, unit: mm, expected: -66.10, within: 1% }
  - { title: shortening, column: tip.x, runs: [CSM1], scale: 1000, unit: mm, expected: -7.187, within: 1% }
  - { title: sag, column: tip.z, runs: [CSM2], scale: 1000, unit: mm, expected: -16.97, within: 1% }
  - { title: middle of the swing, measure: middle, runs: [CSM3], scale: 1000, unit: mm, expected: -63.607, within: 2% }
  - { title: amplitude, measure: amplitude, runs: [CSM3], scale: 1000, unit: mm, expected: 65.160, within: 2% }
  - { title: frequency, measure: frequency, runs: [CSM3], unit: Hz, expected: 1.0995, within: 2% }
  - title: L2 error of the whole history
    measure: error
    runs: [CSM3]
    scale: 100
    unit: "%"
    needs: turek-hron-csm3-history.csv
