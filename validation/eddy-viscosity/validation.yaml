format: 1
title: Eddy viscosity in uniform shear
description: A periodic layer shears at 10/s. The figure is the mean over its core and the run.
reference: exact
source: Smagorinsky's (Cs l0)² du/dz, with Cs = 0.1 and l0 = 10 mm.
runs:
  - { name: 2D }
  - { name: 3D, set: { dimensions: 3, time.end: 0.02 } }
figures:
  - { title: eddy viscosity, measure: eddyViscosity, scale: 1e6, unit: mm²/s, expected: 10, within: 2% }
