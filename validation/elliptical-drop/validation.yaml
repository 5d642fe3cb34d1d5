format: 1
title: An elliptical drop, incompressible
description: The example `elliptical-drop`. The long semi-axis is taken from the second moment of all particles.
reference: exact
source: the exact solution, as Ataie-Ashtiani, Shobeyri and Farhadi (2008) tabulate it.
case: elliptical-drop
runs:
  - { name: 50 mm }
  - { name: 25 mm, only: full, set: { fluid.spacing: 25 mm } }
figures:
  - { title: semi-axis at 5 ms, measure: axis5, unit: m, expected: 1.595, within: 2.5% }
  - { title: semi-axis at 10 ms, measure: axis10, unit: m, expected: 2.277, within: 2.5% }
  - { title: semi-axis at 18 ms, measure: axis18, unit: m, expected: 3.4, within: 2.5% }
