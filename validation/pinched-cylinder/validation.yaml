format: 1
title: Pinched cylinder
description: >
  A cylinder of radius 100 m, 200 m long and 1 m thick, with rigid diaphragms at its ends, is pinched until it nearly
  closes. A sharp fold travels through the shell. On a coarse mesh it goes from one row of elements to the next in small
  snaps, which the run jumps over, and between them the deflection lags behind that of a fine mesh. The coarse result
  therefore depends on the mesh's pattern: with every diagonal the other way, 16 × 16 ends at 79.6 m, 4.2% short.
reference: another-code
source: Sze, Liu and Lo (2004), Finite Elem. Anal. Des. 40, 1551–1569, who tabulate a converged finite element solution.
runs:
  - { name: 16 × 16 }
  - { name: 32 × 32, only: full, set: { structures.tube.mesh.file: octant-32.msh } }
figures:
  - { title: deflection under the load, column: pinched.z, unit: m, expected: -83.1, within: 3% }
  - { title: deflection at half the load, column: pinched.z, to: 0.5, unit: m }
