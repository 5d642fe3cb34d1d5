format: 1
title: Darcy flow
description: >
  Oil rises at 20 mm/s through a bed 0.25 m deep, at a grain Reynolds number of 1. The loss is the difference of
  pressure between the open water below and above, less its weight.
source: Darcy's law with Ergun's coefficients, which gives 600 Pa, and 14 Pa more for inertia.
runs:
  - { name: 10 mm }
  - { name: "10 mm, incompressible", only: full, set: { fluid.scheme: incompressible } }
figures:
  - { title: pressure lost, measure: loss, unit: Pa, expected: 614, within: 5% }
