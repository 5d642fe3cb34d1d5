format: 1
title: Shallow oil in a rolling tank
description: >
  The example `rolling-tank`. The range is from crest to trough, as a mean over the two periods after 1.7 s.
source: Idelsohn, Marti, Souto-Iglesias and Oñate (2008), as evaluated by Amaro Junior and Cheng (2013), whose own result is 19 to 28% high.
case: rolling-tank
set: { output.frameInterval: 0, structures.plate.mesh.rectangle.divisions: [1, 4] }
runs:
  - { name: "2D, 7.8 mm", set: { dimensions: 2, fluid.spacing: 7.8 mm } }
  - { name: "3D, 9.75 mm", only: full, set: { fluid.spacing: 9.75 mm } }
  - { name: "3D, 7.8 mm", only: full, set: { fluid.spacing: 7.8 mm } }
  - { name: "3D, 6.5 mm", only: full, set: { fluid.spacing: 6.5 mm } }
figures:
  - title: tip's range
    measure: range
    scale: 1000
    unit: mm
    expected: 14.4
    within: 15%
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
  - { title: run time, measure: wallSeconds, unit: s }
