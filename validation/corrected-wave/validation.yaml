format: 1
title: A standing wave with the corrected operators
description: >
  The small standing wave again, with `fluid.method.operators` set to `corrected`. Viscosity alone would take less than
  0.01% of its height in a period.
reference: exact
source: linear wave theory, ω² = gk tanh kh.
case: ../standing-wave/case.yaml
set: { fluid.method.operators: corrected, time.end: 6 }
runs:
  - { name: "2D, 10 mm" }
  - { name: "3D, 16.7 mm", only: full, set: { dimensions: 3, fluid.spacing: 0.0166667 } }
figures:
  - { title: period, measure: period, unit: s, expected: 0.83566, within: 0.5% }
  - &loss
    title: amplitude lost per period
    measure: damping
    scale: 100
    unit: "%"
    atMost: 0.5
    runs: ["2D, 10 mm"]
    knownMiss:
      cause: Most of what is left comes from the collisions, which damp every pair that is closer than one spacing.
      within: 1
  - <<: *loss
    atMost: 1
    runs: ["3D, 16.7 mm"]
    knownMiss:
      cause: The likely causes are the collisions and the small effective radius in 3D.
      within: 4
