format: 1
title: Front of a collapsing column
description: >
  A column of width a = 57 mm and height 2a runs out over a dry floor, in 2D. The experiment's release took a time that
  was not recorded, and the model's takes none, so the source justifies no tolerance. The errors are only stated.
reference: measured
source: Martin and Moyce (1952), Phil. Trans. R. Soc. A 244, 312–324.
runs:
  - { name: a/20 }
  - { name: a/40, only: full, set: { fluid.spacing: 1.42875 mm } }
figures:
  - { title: front at 0.108 s, measure: early, unit: m, expected: 0.131 }
  - { title: front at 0.275 s, measure: middle, unit: m, expected: 0.399 }
  - { title: front at 0.499 s, measure: late, unit: m, expected: 0.798 }
  - { title: L2 error of the whole curve, measure: error, scale: 100, unit: "%", needs: martin-moyce-1952-front.csv }
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
