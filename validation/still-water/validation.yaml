format: 1
title: Still water
description: >
  A 0.2 m cube of water stands in a tank. The pressure error is that of all particles in the worst frame, the drift is
  the largest of the run, and the floor's load is the mean over the last second.
reference: exact
source: hydrostatics.
runs:
  - { name: "3D, 20 mm, 3 s", only: coarse, set: { fluid.spacing: 20 mm, time.end: 3 } }
  - { name: "2D, 10 mm, 10 s", only: coarse, set: { dimensions: 2 } }
  - { name: "2D, 10 mm, 2 s, quarter step", only: coarse, set: { dimensions: 2, time.end: 2 }, stepFactor: 0.25 }
  - { name: "10 mm, 10 s", only: full }
  - { name: "10 mm, 10 s, quarter step", only: full, stepFactor: 0.25 }
figures:
  - { title: "pressure error, RMS / ρgH", measure: pressureError, scale: 100, unit: "%", atMost: 2 }
  - { title: level drift, measure: levelDrift, scale: 100, unit: "%", atMost: 1 }
  - { title: floor load / weight, measure: floorLoad, expected: 1, within: 1% }
