format: 1
title: A submerged cylinder starts to move
description: >
  A cylinder of radius R = 50 mm is held for 0.3 s in the middle of a full, closed tank of side L = 5 R, and let go.
  It starts with the acceleration g (ρ − ρw) / (ρ + Ca ρw). The added-mass coefficient Ca is 1 in open water, and here
  (1 + ε) / (1 − ε) = 1.319, with ε = 3.4376 R²/L² from the images in the walls. The acceleration is that of the
  parabola that best fits the next 0.06 s. The heavy cylinder has twice the water's density, and the light one half.
reference: exact
source: Potential flow, by the method of images.
runs:
  - { name: "heavy, 10 mm", set: { fluid.spacing: 10 mm } }
  - { name: "light, 10 mm", set: { fluid.spacing: 10 mm, bodies.cylinder.density: 500 } }
  - { name: "heavy, 5 mm" }
  - { name: "light, 5 mm", set: { bodies.cylinder.density: 500 } }
  - { name: "heavy, 2.5 mm", only: full, set: { fluid.spacing: 2.5 mm } }
  - { name: "light, 2.5 mm", only: full, set: { fluid.spacing: 2.5 mm, bodies.cylinder.density: 500 } }
figures:
  - &ratio
    title: acceleration / theory
    measure: ratio
    expected: 1
    within: 5%
    runs: ["heavy, 5 mm", "light, 5 mm", "heavy, 2.5 mm", "light, 2.5 mm"]
  - <<: *ratio
    runs: ["heavy, 10 mm", "light, 10 mm"]
    knownMiss:
      cause: The radius is only 5 particle spacings, and the added mass is too large. A spacing of 5 mm meets the target.
      within: 25%
  - { title: buoyancy before the release / Archimedes', measure: buoyancy }
