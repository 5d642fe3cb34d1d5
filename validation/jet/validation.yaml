format: 1
title: A jet on a wall
description: The example `jet`, 0.3 m wide at 4 m/s, once it is steady.
reference: exact
source: Bernoulli's ρU²/2 and the momentum flux ρU²W; the set-up of Cheng, Amaro Junior and Favero (2021).
case: jet
set: { output.frameInterval: 0 }
runs:
  - { name: 20 mm, set: { fluid.spacing: 20 mm } }
  - { name: "20 mm, incompressible", set: { fluid.spacing: 20 mm, fluid.scheme: incompressible } }
  - { name: 10 mm, only: full }
  - { name: "10 mm, incompressible", only: full, set: { fluid.scheme: incompressible } }
figures:
  - &stagnation
    title: stagnation pressure
    column: stagnation
    take: mean
    from: 0.6
    unit: Pa
    expected: 8000
    within: 5%
    runs: [10 mm, "10 mm, incompressible"]
  - <<: *stagnation
    runs: [20 mm, "20 mm, incompressible"]
    knownMiss:
      cause: >-
        The jet is only 15 particles wide. The error falls with the spacing.
      within: 10%
  - { title: load, column: load.z, take: mean, from: 0.6, unit: N/m, expected: -4800, within: 5% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
