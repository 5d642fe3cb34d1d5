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
  - { name: "heavy, 5 mm" }
  - { name: "light, 5 mm", set: { bodies.cylinder.density: 500 } }
  - { name: "heavy, 2.5 mm", only: full, set: { fluid.spacing: 2.5 mm } }
  - { name: "light, 2.5 mm", only: full, set: { fluid.spacing: 2.5 mm, bodies.cylinder.density: 500 } }
figures:
  - { title: acceleration / theory, measure: ratio, expected: 1, within: 5% }
  - { title: buoyancy before the release / Archimedes', measure: buoyancy }
