format: 1
title: A dam break of 0.3 m bends a rubber plate
description: >
  The example `dam-break-plate-low`, in 2D, at the marker 87.5 mm above the floor. The RMS error is taken at the
  measured points, from 0.24 to 0.44 s.
reference: measured
source: Liao, Hu and Sueyoshi (2015), Appl. Ocean Res. 50, 192–208.
case: dam-break-plate-low
set: { output.frameInterval: 0 }
runs:
  - { name: 10 mm, set: { fluid.spacing: 10 mm } }
  - { name: 5 mm, only: full, set: { fluid.spacing: 5 mm } }
  - { name: 2.5 mm, only: full, set: { fluid.spacing: 2.5 mm } }
figures:
  - { title: passes 12 mm, measure: passing, unit: s, expected: 0.278, within: 0.02 }
  - title: RMS error / peak
    measure: error
    scale: 100
    unit: "%"
    atMost: 12
    needs: liao-2015-plate-h300-marker1.csv
  - title: peak
    column: marker.x
    take: max
    scale: 1000
    unit: mm
    expected: 72
    within: 8%
    knownMiss:
      cause: >-
        The plate settles at 63 mm, where the measured one swings between 61 and 72 mm. Such swings are put down to
        the air behind the plate, which the model lacks.
      within: 16%
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
