format: 1
title: A tank in steady acceleration
description: >
  A tank with 0.2 m of water is brought smoothly to 2 m/s² both forwards and upwards, and travels 3 m each way. The
  error is that of all particles in the worst frame of the steady second; the corners' pressures are means over it.
reference: exact
source: hydrostatics in the tank's frame, p = ρ (g + a) (H − z) − ρ a (x − L/2).
runs:
  - { name: "3D, 20 mm", only: coarse, set: { fluid.spacing: 20 mm } }
  - { name: "2D, 10 mm", only: coarse, set: { dimensions: 2 } }
  - { name: 10 mm, only: full }
figures:
  - { title: "pressure error, RMS / ρgH", measure: pressureError, scale: 100, unit: "%", atMost: 3 }
  - { title: rear corner, column: rear, take: mean, from: 1.5, unit: Pa, expected: 2562, within: 3% }
  - { title: front corner, column: front, take: mean, from: 1.5, unit: Pa, expected: 2162, within: 3% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
