# A dam break through crushed rock (Liu et al. 1999).
format: 1
name: porous-dam-break
dimensions: 2
time: { end: 2 }

fluid:
  spacing: 12.5 mm
  porous:
    - { box: { min: [0.3, 0, 0], max: [0.59, 0.44, 0.58] }, porosity: 0.49, grainSize: 15.9 mm }
  fill:
    - box: { min: [0, 0, 0], max: [0.29, 0.44, 0.35] }
    - box: { min: [0.29, 0, 0], max: [0.89, 0.44, 0.025] }

walls:
  - name: tank
    box: { min: [0, 0, 0], max: [0.89, 0.44, 0.58] }

probes:
  - { name: upstream, type: level, at: [0.1, 0.22, 0] }
  - { name: rock, type: level, at: [0.45, 0.22, 0] }
  - { name: downstream, type: level, at: [0.75, 0.22, 0] }

output: { probeInterval: 10 ms, frameInterval: 50 ms }
