format: 1
title: A dam break bends a thick wall
description: >
  The example `dam-break-thick-wall`: a wall of 12 × 80 mm, of solid elements in plane strain. There is no experiment.
reference: another-code
source: Amaro Junior and Cheng (2013), Comput. Model. Eng. Sci. 95, 87–118, section 5.3; a finite-element and an SPH code agree with them.
case: dam-break-thick-wall
set: { time.end: 0.4, output.frameInterval: 0 }
runs:
  - { name: 8 mm, set: { fluid.spacing: 8 mm } }
  - { name: 4 mm, only: full }
  - { name: 2 mm, only: full, set: { fluid.spacing: 2 mm } }
figures:
  - { title: peak, column: top.x, take: max, scale: 1000, unit: mm, expected: 41, within: 15% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
