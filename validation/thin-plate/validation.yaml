format: 1
title: Clamped plate, from thin to very thin
description: >
  A clamped square under pressure, on one mesh of 32 × 32 divisions. An element that locks grows too stiff as the plate
  gets thinner. The runs are named by thickness over span.
reference: exact
source: Kirchhoff plate theory for a clamped square, w = 0.00126532 q a⁴ / D.
runs:
  - { name: 1/100 }
  - { name: "1/1,000", set: { structures.plate.thickness: 1 mm, structures.plate.loads.0.pressure: 0.02 } }
  - { name: "1/10,000", set: { structures.plate.thickness: 0.1 mm, structures.plate.loads.0.pressure: 2.0e-6 } }
figures:
  - { title: deflection over that of plate theory, measure: ratio, expected: 1, within: 0.5% }
