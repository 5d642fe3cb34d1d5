format: 1
title: Darcy flow
description: >
  Oil rises at 20 mm/s through a bed 0.25 m deep, at a grain Reynolds number of 0.4. The loss is the difference of
  pressure between the open water below and above, less its weight. The faces of a bed add an error of about 3% of the
  pressure on them. It shows in the run with coarse grains, whose loss is small.
reference: exact
source: Darcy's law with Ergun's coefficients, which gives 3750 Pa, and 35 Pa more for inertia.
runs:
  - { name: 10 mm }
  - { name: incompressible, only: full, set: { fluid.scheme: incompressible } }
  - { name: coarse grains, only: full, set: { fluid.porous.0.grainSize: 50 mm } }
figures:
  - { title: pressure lost, measure: loss, unit: Pa, expected: 3785, within: 5%, runs: [10 mm, incompressible] }
  - title: pressure lost
    measure: loss
    unit: Pa
    expected: 614
    within: 5%
    runs: [coarse grains]
    knownMiss:
      {
        cause: "The loss is a seventh of the pressure in the bed, and the error at the faces is proportional to that pressure.",
        within: 30%,
      }
