format: 1
title: A pump empties a tank
description: >
  An outlet with a velocity draws from an open tank. No outlet is a whole number of spacings wide, or lies on the
  lattice. The flow is taken from the particles that have left, and from the fall of the water's centre of mass.
reference: exact
source: conservation of volume, by which the flow is the velocity times the area.
runs:
  - { name: in a wall }
  - { name: incompressible, set: { fluid.scheme: incompressible } }
  - name: free and slanted
    set:
      fluid.outlets.0:
        { rectangle: { origin: [0.15, 0, 0.04], u: [0, 0.12, 0], v: [0.033, 0, 0.044] }, velocity: [0.32, 0, -0.24] }
  - name: in the floor, 3D
    set:
      dimensions: 3
      time.end: 0.6
      fluid.fill.0.box.max: [0.12, 0.12, 0.14]
      walls.0.box.max: [0.12, 0.12, 0.2]
      fluid.outlets.0:
        { rectangle: { origin: [0.042, 0.037, 0], u: [0.036, 0, 0], v: [0, 0.044, 0] }, velocity: [0, 0, -0.6] }
  - { name: 5 mm, only: full, set: { fluid.spacing: 5 mm } }
figures:
  - { title: particles that left over the exact number, measure: flowRatio, expected: 1, within: 3% }
  - { title: depth at the end over the exact one, measure: depthRatio, expected: 1, within: 3% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
