format: 1
title: A dam break with turbulence
description: The example `turbulent-dam-break`. The bore's speed is the front's mean from 0.16 to 0.24 s.
reference: another-code
source: Shao and Gotoh (2005), who compute about 2.0 m/s, in step with the measurements of Martin and Moyce.
case: turbulent-dam-break
set: { output.frameInterval: 0 }
runs:
  - { name: 5 mm }
figures:
  - { title: speed of the bore, measure: speed, unit: m/s, expected: 2, within: 10% }
