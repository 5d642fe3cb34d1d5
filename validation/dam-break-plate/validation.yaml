format: 1
title: A dam break of 0.4 m bends a rubber plate
description: >
  The example `dam-break-plate`. The water strikes the plate's foot, which first throws the tip upstream: the impact is
  when that has gone 1 mm. It was computed at 0.25 s and measured at 0.27 s. Later the water that returns from the end
  wall bends the plate upstream.
reference: measured
source: Amaro Junior et al. (2022), Int. J. Numer. Methods Fluids, doi 10.1002/fld.5083, section 3.2.2.
case: dam-break-plate
set: { output.frameInterval: 0 }
runs:
  - { name: "2D, 10 mm", set: { dimensions: 2 } }
  - { name: "2D, 5 mm", only: full, set: { dimensions: 2, fluid.spacing: 5 mm, time.step: 1.25e-4 } }
  - { name: "2D, 2.5 mm", only: full, set: { dimensions: 2, fluid.spacing: 2.5 mm, time.step: 6.25e-5 } }
  - { name: "3D, 10 mm", only: full }
figures:
  - { title: impact, measure: impact, unit: s, atLeast: 0.24, atMost: 0.28 }
  - &peak { title: tip's peak, column: tip.x, take: max, scale: 1000, unit: mm }
  - <<: *peak
    changesAtMost: 5%
    reference: self-consistency
    runs: ["2D, 10 mm", "2D, 5 mm", "2D, 2.5 mm"]
    knownMiss:
      cause: >-
        At 2.5 mm the plate flutters under the jet, and its tip swings between 77 and 88 mm. At the coarser spacings it
        lies still. Why it flutters is not known.
      within: 12%
  - title: bends upstream from
    measure: upstream
    unit: s
    atMost: 0.8
    knownMiss:
      cause: >-
        The likely cause is the air in the cavity behind the plate, which the model lacks. Wall friction, the sound
        speed and the coupling scheme are not the cause.
      within: 0.17
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
