format: 1
title: A viscous film on a no-slip wall
description: >
  A film 20 mm deep, of viscosity 0.002 m²/s, starts to run down a slope. After 0.4 s it is within 1% of the steady
  parabola. The error is the largest of any layer of particles in the middle of the film, as a fraction of the surface's speed.
reference: exact
source: the exact series for a film that starts from rest, whose limit is u = g z (2h − z) / 2ν.
runs:
  - { name: 2 mm }
  - { name: 1 mm, only: full, set: { fluid.spacing: 1 mm } }
figures:
  - { title: profile error, measure: profileError, scale: 100, unit: "%", atMost: 3 }
