format: 1
title: Still water on a clamped plate
description: >
  The example `hydrostatic-plate`: a steel plate 2 mm thick carries 0.2 m of water and its own weight. The sag is the
  mean from 0.3 to 0.4 s. The finest run is of one quarter, between planes of symmetry.
reference: exact
source: Kirchhoff plate theory for a clamped square, w = 0.001265 q a⁴ / D. Amaro Junior et al. (2022) are 4.07, 1.85 and 1.85% low.
case: hydrostatic-plate
set: { output.frameInterval: 0, time.end: 0.4 }
runs:
  - { name: 20 mm, set: { fluid.spacing: 20 mm } }
  - { name: 10 mm, only: full }
  - name: 5 mm
    only: full
    set:
      fluid.spacing: 5 mm
      fluid.fill.0.box.max: [0.1, 0.1, 0.2]
      walls.tank.box.max: [0.1, 0.1, 0.22]
      walls.tank.slip: free
      structures.floor.mesh.rectangle: { origin: [0, 0, 0], u: [0.1, 0, 0], v: [0, 0.1, 0], divisions: [8, 8] }
      structures.floor.supports:
        - { where: { x: 0 }, fix: all }
        - { where: { y: 0 }, fix: all }
        - { where: { x: 0.1 }, fix: [x, ry, rz] }
        - { where: { y: 0.1 }, fix: [y, rx, rz] }
      probes.surface.at: [0.05, 0.05, 0]
figures:
  - &sag {
      title: centre's sag,
      column: centre.z,
      take: mean,
      from: 0.3,
      scale: 1e+6,
      unit: µm,
      expected: -27.38,
      within: 2%,
      runs: [20 mm],
    }
  - { <<: *sag, within: 1%, runs: [10 mm, 5 mm] }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
