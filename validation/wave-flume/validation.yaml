format: 1
title: A piston wave maker and an absorber
description: >
  The example `wave-flume`: a stroke of 46 mm and a period of 1 s, in 0.3 m of water. The height is the mean of three
  gauges that span a quarter of a wavelength.
reference: exact
source: linear wave-maker theory, H/S = 2 (cosh 2kh − 1) / (sinh 2kh + 2kh).
case: wave-flume
set: { output.frameInterval: 0 }
runs:
  - { name: 20 mm, set: { fluid.spacing: 20 mm } }
  - { name: 10 mm, only: full, set: { fluid.spacing: 10 mm } }
figures:
  - { title: wave height, measure: height, scale: 1000, unit: mm, expected: 59.75, within: 5%, runs: [10 mm] }
  - title: wave height
    measure: height
    scale: 1000
    unit: mm
    expected: 59.75
    within: 5%
    runs: [20 mm]
    knownMiss: { cause: "The wave is only three particles high, and numerical damping lowers it.", within: 7% }
  - { title: height left at the far wall, measure: left, scale: 100, unit: "%" }
