format: 1
title: A dam break, run to rest
description: >
  The 2D dam break sloshes until it has lost its energy. The volume is the tank's length times the mean of ten level
  gauges over the last three seconds. Mechanical energy is kinetic plus potential, from the floor.
reference: exact
source: conservation of volume and energy; the set-up of Jandaghian et al., "Enhanced weakly-compressible MPS".
runs:
  - { name: "15 mm, 10 s", only: coarse, set: { fluid.spacing: 15 mm, time.end: 10 } }
  - { name: "10 mm, 20 s", only: full }
figures:
  - { title: volume at the end / at the start, measure: volume, expected: 1, within: 1% }
  - { title: highest mechanical energy / its start, measure: energy, guard: true, atMost: 1.01 }
  - { title: potential energy at the end / that of level water, measure: potential, expected: 1 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
