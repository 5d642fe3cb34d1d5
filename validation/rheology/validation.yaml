format: 1
title: Non-Newtonian channel flow
description: >
  The example `channel`, with a fluid that thins tenfold under shear, and with one whose yield stress makes a plug of
  40% of the height, with 25 particles across, or 20 at a spacing of 1 mm.
  The error is the largest of any layer, as a fraction of the peak.
reference: exact
source: the exact profile, integrated from the stress ρgz.
case: channel
set:
  {
    fluid.spacing: 0.8 mm,
    fluid.periodic.x.max: 0.004,
    fluid.fill.0.box.max: [0.004, 0.01, 0.01],
    time.end: 1,
    probes: [],
  }
runs:
  - name: Carreau–Yasuda
    set: &thinning
      fluid.kinematicViscosity: 1e-4
      fluid.rheology: { model: carreau-yasuda, restViscosity: 1e-3, time: 0.5, power: 0.4 }
  - { name: Bingham, set: { fluid.rheology: { model: bingham, yieldStress: 2 } } }
  - { name: "Carreau–Yasuda, 1 mm", only: full, set: { <<: *thinning, fluid.spacing: 1 mm } }
  - name: Bingham, 1 mm
    only: full
    set: { fluid.spacing: 1 mm, fluid.rheology: { model: bingham, yieldStress: 2 } }
figures:
  - &error
    title: profile error
    measure: profileError
    scale: 100
    unit: "%"
    atMost: 3
    runs: [Carreau–Yasuda, Bingham, "Carreau–Yasuda, 1 mm"]
  - <<: *error
    runs: ["Bingham, 1 mm"]
    knownMiss:
      cause: Each sheared layer beside the plug is only 6 particles thick. The error falls with the spacing.
      within: 0.3
