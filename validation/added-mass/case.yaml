format: 1
name: added-mass
dimensions: 2
time: { end: 0.36 }
fluid:
  spacing: 5 mm
  # Sound must cross the tank many times while the cylinder starts, as the theory is for incompressible water.
  soundSpeed: 30
  fill:
    - box: { min: [-0.125, 0, -0.125], max: [0.125, 0.2, 0.125] }
walls:
  - name: tank
    box: { min: [-0.125, 0, -0.125], max: [0.125, 0.2, 0.125] }
    slip: free
bodies:
  - name: cylinder
    cylinder: { from: [0, 0, 0], to: [0, 0.2, 0], radius: 50 mm }
    density: 2000
    # By then the sound that the lattice makes as it settles has died away.
    release: 0.3
probes:
  - { name: centre, type: position, of: cylinder }
  - { name: load, type: force, of: cylinder }
output: { frameInterval: 0 }
