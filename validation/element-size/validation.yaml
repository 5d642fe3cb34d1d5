format: 1
title: Elements larger than the particles
description: >
  The example `dam-break-plate` in 2D with particles of 5 mm, and with 20, 8 and 4 elements along the plate. Each run is
  named by the ratio of an element's length to the spacing.
reference: self-consistency
source: Amaro Junior et al. (2022) find that the ratio may be 4 or 5; the reference is hydroflex on the finest mesh.
case: dam-break-plate
set: { dimensions: 2, fluid.spacing: 5 mm, time: { end: 0.45, step: 1.25e-4 }, output.frameInterval: 0 }
runs:
  - { name: ratio 1, set: { structures.plate.mesh.rectangle.divisions: [8, 20] } }
  - { name: ratio 2.5, only: full }
  - { name: ratio 5, set: { structures.plate.mesh.rectangle.divisions: [8, 4] } }
figures:
  - &peak {
      title: tip's peak,
      column: tip.x,
      take: max,
      scale: 1000,
      unit: mm,
      changesAtMost: 5%,
      runs: [ratio 1, ratio 5],
    }
  - { <<: *peak, runs: [ratio 1, ratio 2.5] }
  - &load {
      title: "mean load, 0.25 to 0.4 s",
      column: load.x,
      take: mean,
      from: 0.25,
      to: 0.4,
      unit: N/m,
      changesAtMost: 5%,
      runs: [ratio 1, ratio 5],
    }
  - { <<: *load, runs: [ratio 1, ratio 2.5] }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
