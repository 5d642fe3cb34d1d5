format: 1
title: Still water, incompressible
description: >
  A 2D tank, 0.36 m wide with 0.48 m of water, at three steps. The noise is the RMS difference of the floor's raw
  pressure from ρgH, and must be no worse than in the source.
reference: exact
source: Cheng, Amaro Junior and Favero (2021), section 6.1.
runs:
  - { name: "20 mm, 2 s", only: coarse, set: { fluid.spacing: 20 mm } }
  - { name: "l0/Δt = 20 m/s", only: full, set: { time.step: 5e-4, time.end: 4 } }
  - { name: "l0/Δt = 50 m/s", only: full, set: { time.step: 2e-4, time.end: 4 } }
  - { name: "l0/Δt = 80 m/s", only: full, set: { time.step: 1.25e-4, time.end: 4 } }
figures:
  - { title: "pressure error, RMS / ρgH", measure: pressureError, scale: 100, unit: "%", atMost: 2 }
  - {
      title: noise / ρgH,
      measure: noise,
      reference: another-code,
      atMost: 0.016,
      runs: ["20 mm, 2 s", "l0/Δt = 20 m/s"],
    }
  - { title: noise / ρgH, measure: noise, reference: another-code, atMost: 0.024, runs: ["l0/Δt = 50 m/s"] }
  - { title: noise / ρgH, measure: noise, reference: another-code, atMost: 0.027, runs: ["l0/Δt = 80 m/s"] }
