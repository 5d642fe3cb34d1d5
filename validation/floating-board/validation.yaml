format: 1
title: A board of shell elements floats at its draught
description: >
  A board 5 mm thick, which is half a particle spacing, is let go on the water or 20 mm under it. The draught is the
  depth of its bottom below the water beside it, averaged over the last second. The tolerance is a tenth of a spacing.
source: Archimedes' principle.
reference: exact
runs:
  - { name: "2D, density 500" }
  - { name: "2D, density 800", set: { structures.0.material.density: 800 } }
  - name: "2D, density 500, from under water"
    set: { structures.0.mesh.rectangle.origin: [0.07, 0, 0.04], probes.0.at: [0.12, 0.05, 0.04], time.end: 4 }
figures:
  - &draught {
      title: draught,
      measure: draught,
      scale: 1000,
      unit: mm,
      expected: 2.5,
      within: 1,
      runs: ["2D, density 500"],
    }
  - <<: *draught
    expected: 4
    runs: ["2D, density 800"]
  - <<: *draught
    runs: ["2D, density 500, from under water"]
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
