format: 1
title: The implicit scheme holds a very light plate
description: >
  The example `dam-break-plate` up to 0.45 s, with a plate a hundred times lighter, on which the serial scheme fails at
  the normal step. The implicit scheme takes that step. Its peak of the tip is divided by that of a serial run at a
  twentieth of it. In three dimensions the particles, the elements and the normal step are twice as large, and the
  serial run needs an eightieth of that step.
reference: self-consistency
source: The serial scheme at a stable step.
case: dam-break-plate
set: { time.end: 0.45, output.frameInterval: 0, structures.plate.material.density: 11.6154 }
runs:
  - { name: "2D, serial", set: { dimensions: 2, time.step: 1.25e-5 } }
  - { name: "2D, iqn-ils", set: { dimensions: 2, coupling.scheme: implicit } }
  - name: "2D, aitken"
    only: full
    set: { dimensions: 2, coupling: { scheme: implicit, acceleration: aitken } }
  - name: "2D, constant"
    only: full
    set: { dimensions: 2, coupling: { scheme: implicit, acceleration: constant, maxIterations: 1000 } }
  - {
      name: "20 mm, serial",
      only: full,
      set: { fluid.spacing: 20 mm, structures.plate.mesh.rectangle.divisions: [4, 4], time.step: 6.25e-6 },
    }
  - {
      name: "20 mm, iqn-ils",
      only: full,
      set:
        {
          fluid.spacing: 20 mm,
          structures.plate.mesh.rectangle.divisions: [4, 4],
          time.step: 5.0e-4,
          coupling.scheme: implicit,
        },
    }
figures:
  - title: tip's peak / serial
    runs: ["2D, iqn-ils", "2D, aitken", "2D, constant"]
    over: "2D, serial"
    column: tip.x
    take: max
    expected: 1
    within: 5%
  - title: tip's peak / serial
    runs: ["20 mm, iqn-ils"]
    over: "20 mm, serial"
    column: tip.x
    take: max
    expected: 1
    within: 5%
  - title: iterations a window
    runs: ["2D, iqn-ils", "2D, aitken", "2D, constant", "20 mm, iqn-ils"]
    measure: iterations
