format: 1
title: Deep oil in a rolling tank
description: >
  The example `rolling-tank-deep`, in 2D unless the run's name says 3D.
  The range is from crest to trough in the tank's frame, and the lag is from a zero of
  the roll to the next of the tip. Both are means after 2.44 s.
reference: measured
source: Idelsohn, Marti, Souto-Iglesias and Oñate (2008), as evaluated by Amaro Junior and Cheng (2013), whose own result is 15 to 18% high.
case: rolling-tank-deep
set: { dimensions: 2, output.frameInterval: 0, time.end: 4.9 }
runs:
  - { name: 7.8 mm }
  - { name: 5 mm, only: full, set: { fluid.spacing: 5 mm } }
  - { name: 3.5 mm, only: full, set: { fluid.spacing: 3.5 mm } }
  - { name: "3D, 7.8 mm", only: full, set: { dimensions: 3 } }
figures:
  - title: tip's range
    measure: range
    scale: 1000
    unit: mm
    expected: 146.5
    within: 10%
    knownMiss:
      cause: >-
        The cause is not known. Spacing and damping hardly change it, and the beam would have to be over twice as stiff. The gaps of
        2.9 mm beside the beam, which these runs do not resolve, may relieve it.
      within: 25%
  - title: lag behind the roll
    measure: lag
    unit: s
    atLeast: 0.05
    atMost: 0.15
    knownMiss:
      cause: The lag in 3D is just over the bound. The likely cause is the friction of the side walls, which are five spacings apart.
      within: 0.01
  - { title: particles lost, measure: escapedParticles, atMost: 0 }
