format: 1
title: A dam break bends a rubber plate
description: >
  The example `dam-break-plate`. The plate is hit when its tip has moved 2 mm, and the rebound is the least
  displacement after the peak.
source: Amaro Junior et al. (2022), Int. J. Numer. Methods Fluids, doi 10.1002/fld.5083, section 3.2.2.
case: dam-break-plate
set: { output.frameInterval: 0 }
runs:
  - { name: "2D, 10 mm", only: coarse, set: { dimensions: 2 } }
  - { name: 10 mm, only: full }
figures:
  - { title: the plate is hit, measure: hit, unit: s, atLeast: 0.22, atMost: 0.3 }
  - { title: tip's peak, column: tip.x, take: max, scale: 1000, unit: mm, atLeast: 50, atMost: 100 }
  - { title: rebound / peak, measure: rebound, atMost: 0.5 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
