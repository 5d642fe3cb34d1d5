format: 1
title: A shell that tumbles and flexes
description: >
  A free steel strip is struck, and then tumbles, bends and twists without damping for 10,000 steps. Its energy is taken
  without that of the flight of its centre, and its angular momentum about that centre, so that neither hides an error.
  Two guards make sure that the strip does tumble and bend.
reference: exact
source: The conservation of energy and of angular momentum.
runs:
  - { name: generalised-α }
  - { name: Newmark, only: full, set: { analysis: { type: dynamic, integrator: { type: newmark } } } }
figures:
  - { title: largest change of energy, measure: energy, scale: 100, unit: "%", atMost: 1 }
  - { title: largest change of angular momentum, measure: spin, scale: 100, unit: "%", atMost: 1 }
  - { title: turns end over end, measure: turns, guard: true, atLeast: 3 }
  - { title: "largest bow, of the length", measure: bow, guard: true, scale: 100, unit: "%", atLeast: 5 }
  - { title: largest share of strain energy, measure: flexing, scale: 100, unit: "%" }
