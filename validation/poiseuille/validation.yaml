format: 1
title: Poiseuille flow
description: >
  A channel 20 mm high, with 20 particles across: the periodic example `channel`, and an open one whose uniform inflow
  must develop into the same parabola. The error is the largest of any layer, as a fraction of the peak of 0.125 m/s.
reference: exact
source: the exact solution.
case: channel
runs:
  - { name: periodic }
  - { name: inlet and outlet, case: open.yaml }
  - { name: "periodic, 3D", only: full, set: { dimensions: 3, fluid.periodic.y: { min: 0, max: 0.01 } } }
  - { name: "periodic, incompressible", set: { fluid.scheme: incompressible } }
figures:
  - { title: profile error, measure: profileError, scale: 100, unit: "%", atMost: 2 }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
