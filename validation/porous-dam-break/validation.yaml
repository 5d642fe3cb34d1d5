format: 1
title: A dam break through rock
description: >
  The example `porous-dam-break`. The error is that of the level before, in and behind the rock at five times, and is
  held to a tenth of the water's depth of 350 mm. The drag has Ergun's coefficients, and is not fitted to this rock.
reference: measured
source: Liu, Lin, Chang and Sakakiyama (1999), J. Waterway Port Coastal Ocean Eng. 125, 322–330.
case: porous-dam-break
set: { output.frameInterval: 0 }
runs:
  - { name: 12.5 mm }
  - { name: 6.25 mm, only: full, set: { fluid.spacing: 6.25 mm } }
figures:
  - { title: upstream level at 0.35 s, measure: upstream, scale: 1000, unit: mm, expected: 271, within: 10% }
  - { title: "level error, RMS", measure: error, needs: liu-1999-porous-surface.csv, scale: 1000, unit: mm, atMost: 35 }
