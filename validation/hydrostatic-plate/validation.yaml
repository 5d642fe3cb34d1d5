format: 1
title: Still water on a clamped plate
description: >
  The example `hydrostatic-plate`: a steel plate 2 mm thick carries 0.2 m of water and its own weight.
source: Kirchhoff plate theory for a clamped square, w = 0.001265 q a⁴ / D.
case: hydrostatic-plate
set: { output.frameInterval: 0 }
runs:
  - name: 20 mm, 12 × 12, 0.4 s
    only: coarse
    set: { fluid.spacing: 20 mm, structures.floor.mesh.rectangle.divisions: [12, 12], time.end: 0.4 }
  - { name: "10 mm, 16 × 16", only: full }
figures:
  - {
      title: centre's sag,
      column: centre.z,
      take: mean,
      from: 0.3,
      scale: 1e+6,
      unit: µm,
      expected: -27.38,
      within: 2%,
    }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
