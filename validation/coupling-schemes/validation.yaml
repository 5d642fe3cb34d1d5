format: 1
title: The coupling schemes agree
description: >
  The example `dam-break-plate` up to 0.45 s, with four fluid steps of 0.1 ms in a window, and with the parallel scheme.
  Each peak of the tip is divided by that of the example as it is: serial, with one step of 0.25 ms in a window.
reference: self-consistency
source: The serial scheme, whose limit all schemes share.
case: dam-break-plate
set: { time.end: 0.45, output.frameInterval: 0 }
runs:
  - { name: "2D, serial", only: coarse, set: { dimensions: 2 } }
  - { name: "2D, four steps", only: coarse, set: { dimensions: 2, time.step: 1.0e-4, coupling.fluidSteps: 4 } }
  - { name: "2D, parallel", only: coarse, set: { dimensions: 2, coupling.scheme: parallel } }
  - { name: serial, only: full }
  - { name: four steps, only: full, set: { time.step: 1.0e-4, coupling.fluidSteps: 4 } }
  - { name: parallel, only: full, set: { coupling.scheme: parallel } }
figures:
  - title: tip's peak / serial
    runs: ["2D, four steps", "2D, parallel"]
    over: "2D, serial"
    column: tip.x
    take: max
    expected: 1
    within: 3%
  - {
      title: tip's peak / serial,
      runs: [four steps, parallel],
      over: serial,
      column: tip.x,
      take: max,
      expected: 1,
      within: 3%,
    }
  - { title: energy made at the interface / work on the plate, measure: made }
