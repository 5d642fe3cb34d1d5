format: 1
title: A wedge that slams into water
description: >
  Wedges with a deadrise of 10° to 30° enter still water at 2 m/s. Each runs with the automatic sound speed c, and with
  four times that. The force is the mean from 3 to 12 ms, and must hardly depend on the sound speed.
reference: self-consistency
source: the same run with four times the sound speed.
runs:
  - { name: "10°, 4 c", set: { walls.wedge.file: wedge-10.obj, fluid.soundSpeed: 712 } }
  - { name: "10°", set: { walls.wedge.file: wedge-10.obj } }
  - { name: "20°, 4 c", set: { walls.wedge.file: wedge-20.obj, fluid.soundSpeed: 345 } }
  - { name: "20°", set: { walls.wedge.file: wedge-20.obj } }
  - { name: "30°, 4 c", set: { walls.wedge.file: wedge-30.obj, fluid.soundSpeed: 218 } }
  - { name: "30°", set: { walls.wedge.file: wedge-30.obj } }
figures:
  - &force
    title: "force at 10°, over that at 4 c"
    column: load.z
    take: mean
    from: 0.003
    runs: ["10°"]
    over: "10°, 4 c"
    expected: 1
    within: 10%
  - { <<: *force, title: "force at 20°, over that at 4 c", runs: ["20°"], over: "20°, 4 c" }
  - { <<: *force, title: "force at 30°, over that at 4 c", runs: ["30°"], over: "30°, 4 c" }
