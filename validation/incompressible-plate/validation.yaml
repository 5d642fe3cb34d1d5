format: 1
title: The dam break on a plate, incompressible
description: >
  The example `dam-break-plate` up to its first peak, in both schemes. The incompressible one chooses its own step, and
  is coupled implicitly, since its added mass acts on the plate within one step.
reference: self-consistency
source: the two schemes solve the same equations, so they must agree.
case: dam-break-plate
set: { time.end: 0.45, output.frameInterval: 0 }
runs:
  - { name: "2D, weakly compressible", only: coarse, set: { dimensions: 2 } }
  - name: "2D, incompressible"
    only: coarse
    set:
      {
        dimensions: 2,
        fluid.scheme: incompressible,
        coupling.scheme: implicit,
        fluid.soundSpeed: null,
        time.step: null,
      }
  - { name: weakly compressible, only: full }
  - name: incompressible
    only: full
    set: { fluid.scheme: incompressible, coupling.scheme: implicit, fluid.soundSpeed: null, time.step: null }
figures:
  - { title: tip's peak, column: tip.x, take: max, scale: 1000, unit: mm, changesAtMost: 10% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
