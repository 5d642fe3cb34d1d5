format: 1
title: A submerged cylinder starts to move
description: >
  A cylinder of 50 mm radius is let go in the middle of still water, seven radii from the walls and the surface. Its
  added mass is the mass of the water that it displaces, so it starts with the acceleration g (ρ − ρw) / (ρ + ρw).
  The acceleration is that of the parabola that best fits the first 0.1 s, in which it moves a third of its radius.
source: Potential flow around a cylinder in unbounded water.
runs:
  - { name: "heavy, 10 mm" }
  - { name: "light, 10 mm", set: { bodies.cylinder.density: 500 } }
  - { name: "heavy, 5 mm", only: full, set: { fluid.spacing: 5 mm } }
  - { name: "light, 5 mm", only: full, set: { fluid.spacing: 5 mm, bodies.cylinder.density: 500 } }
figures:
  - { title: acceleration / theory, measure: ratio, expected: 1, within: 5% }
