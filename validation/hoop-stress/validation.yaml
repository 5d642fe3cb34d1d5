format: 1
title: Hoop stress in a round tank
description: >
  A quarter of a steel tank of radius 1 m, with a wall of 5 mm in curved elements of 0.3 m, holds 1.25 m of water. The
  hoop stress is read 0.5 m above the floor at every 15°, as the mean of both faces from 0.75 to 1.5 s.
source: Membrane theory, σ = ρ g d R / t at the depth d.
reference: exact
runs:
  - { name: 125 mm }
  - { name: 83 mm, only: full, set: { fluid.spacing: 0.083333 } }
figures:
  - &hoop { title: greatest hoop stress, measure: greatest, scale: 1e-6, unit: MPa, expected: 1.4715, within: 5% }
  - <<: *hoop
    title: least hoop stress
    measure: least
    knownMiss:
      {
        cause: "Three errors add up. These coarse elements read up to 3% low there even under a dry, uniform pressure. The water settles by 0.6% of its depth. And the particles load a faceted wall unevenly.",
        within: 10%,
      }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
