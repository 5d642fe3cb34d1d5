format: 1
title: Circular Couette flow
description: >
  A rotor of radius 50 mm turns at 10 rad/s in a full drum of radius 100 mm. There is no gravity, so only the sliding
  wall sets the automatic sound speed. The speed is the mean over the last second, half way across the gap.
reference: exact
source: the steady solution u = Ω a² (b² − r²) / ((b² − a²) r).
runs:
  - { name: "2D, 5 mm" }
figures:
  - { title: speed at 75 mm, column: middle.x, take: mean, from: 2, unit: m/s, expected: 0.19444, within: 3% }
  - { title: Mach number, measure: largestMach, atMost: 0.11 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
