format: 1
name: added-mass
dimensions: 2
time: { end: 0.1 }
fluid:
  spacing: 10 mm
  # Sound must cross the tank many times while the cylinder starts, as the theory is for incompressible water.
  soundSpeed: 100
  fill:
    - box: { min: [-0.35, 0, -0.35], max: [0.35, 0.2, 0.35] }
walls:
  - name: tank
    box: { min: [-0.35, 0, -0.35], max: [0.35, 0.2, 0.45] }
    slip: free
bodies:
  - name: cylinder
    cylinder: { from: [0, 0, 0], to: [0, 0.2, 0], radius: 50 mm }
    density: 2000
probes:
  - { name: centre, type: position, of: cylinder }
output: { frameInterval: 0 }
