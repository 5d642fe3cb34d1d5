format: 1
title: Water opens a rubber gate
description: >
  The example `elastic-gate`, in 2D: the displacement of the gate's free end at 0.16 s.
reference: measured
source: Antoci, Gallati and Sibilla (2007), Comput. Struct. 85, 879–890.
case: elastic-gate
set: { time.end: 0.24, output.frameInterval: 0 }
runs:
  - { name: 4 mm, set: { fluid.spacing: 4 mm } }
  - { name: 2 mm, only: full }
  - { name: 1.25 mm, only: full, set: { fluid.spacing: 1.25 mm } }
figures:
  - title: across
    measure: across
    scale: 1000
    unit: mm
    expected: 46.4
    within: 10%
    knownMiss:
      cause: &rubber >-
        The rubber softens as it is strained, and the published 12 MPa fits only the first 0.08 s. No material here
        softens.
      within: 33%
  - title: up
    measure: up
    scale: 1000
    unit: mm
    expected: 17.1
    within: 10%
    knownMiss: { cause: *rubber, within: 55% }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
