format: 1
title: Shallow oil in a rolling tank
description: >
  The example `rolling-tank`, in 2D unless the run's name says 3D.
  The range is from crest to trough, as a mean over the two periods after 1.7 s.
reference: measured
source: Idelsohn, Marti, Souto-Iglesias and Oñate (2008), as evaluated by Amaro Junior and Cheng (2013), whose own result is 19 to 28% high.
case: rolling-tank
set: { dimensions: 2, output.frameInterval: 0, structures.plate.mesh.rectangle.divisions: [1, 4] }
runs:
  - { name: 7.8 mm, set: { fluid.spacing: 7.8 mm } }
  - { name: 4 mm, only: full, set: { fluid.soundSpeed: null } }
  - { name: 2.5 mm, only: full, set: { fluid.spacing: 2.5 mm, fluid.soundSpeed: null } }
  - { name: "3D, 9.75 mm", only: full, set: { dimensions: 3, fluid.spacing: 9.75 mm } }
  - { name: "3D, 7.8 mm", only: full, set: { dimensions: 3, fluid.spacing: 7.8 mm } }
  - { name: "3D, 6.5 mm", only: full, set: { dimensions: 3, fluid.spacing: 6.5 mm } }
figures:
  - &range {
      title: tip's range,
      measure: range,
      scale: 1000,
      unit: mm,
      expected: 14.4,
      within: 15%,
      runs: [4 mm, 2.5 mm],
    }
  - <<: *range
    runs: [7.8 mm]
    knownMiss:
      cause: >-
        The oil is only 7 particles deep. The error falls with the spacing.
      within: 45%
  - <<: *range
    runs: ["3D, 9.75 mm", "3D, 7.8 mm", "3D, 6.5 mm"]
    knownMiss:
      cause: >-
        The oil is under 9 particles deep, and the gaps of 2.9 mm beside the plate are narrower than one spacing.
        The error falls with the spacing. In 2D, plane strain stiffens the plate and hides part of it.
      within: 80%
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
