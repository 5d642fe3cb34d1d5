format: 1
title: Impact pressure of a dam break
description: >
  The example `dam-break`, at the sensor 15 mm above the floor. The impact is the first time that the pressure passes
  ρgH / 2. The L2 error is Eq. 70 of Amaro Junior et al. (2022): of the raw signal, for 2.5 ≤ t √(g/H) ≤ 7.
reference: measured
source: Lobovský et al. (2014), J. Fluids Struct. 48, 407–434; the median of their repeated runs.
case: dam-break
set: { time.end: 1.25, output.frameInterval: 0 }
runs:
  - { name: 20 mm, set: { fluid.spacing: 20 mm, time.step: 5e-4 } }
  - { name: "2D, 10 mm", only: coarse, set: { dimensions: 2 } }
  - { name: 10 mm, only: full }
  - { name: 5 mm, only: full, set: { fluid.spacing: 5 mm, time.step: 1.25e-4 } }
figures:
  - { title: impact, measure: impact, unit: s, expected: 0.431, within: 0.03 }
  - {
      title: "mean pressure, 0.6 to 0.95 s",
      column: sensor2,
      take: mean,
      from: 0.6,
      to: 0.95,
      unit: Pa,
      expected: 1733,
      within: 10%,
      knownMiss:
        {
          cause: "The particles do not resolve the bed's boundary layer, which in the experiment separates from the floor at the corner and shields the sensor. The result is near the inviscid stagnation pressure.",
          within: 40%,
        },
    }
  - { title: L2 error, measure: error, needs: &curve lobovsky-2014-sensor2.csv, runs: [20 mm, "2D, 10 mm", 10 mm] }
  - { title: L2 error, measure: error, needs: *curve, atMost: 0.25, runs: [5 mm] }
  - { title: L2 error, measure: error, needs: *curve, falling: true, runs: [20 mm, 10 mm, 5 mm] }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
