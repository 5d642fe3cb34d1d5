/** Each kind of quantity, with its SI unit first and then some others that users bring. */
export const UNITS = {
  length: ['m', 'mm', 'in'],
  time: ['s', 'ms', 'min'],
  angle: ['rad', 'deg'],
  mass: ['kg', 'g', 'tonne'],
  rate: ['1/s', 'Hz'],
  velocity: ['m/s', 'km/h'],
  acceleration: ['m/s^2', 'ft/s^2'],
  'angular velocity': ['rad/s', 'deg/s'],
  density: ['kg/m^3', 'g/cm^3'],
  'kinematic viscosity': ['m^2/s', 'cSt'],
  'dynamic viscosity': ['Pa s', 'cP'],
  pressure: ['Pa', 'MPa', 'psi'],
  force: ['N', 'kN'],
  moment: ['N m', 'kN m'],
  energy: ['J', 'kJ'],
  momentum: ['kg m/s', 'N s'],
  'angular momentum': ['kg m^2/s', 'N m s'],
  stiffness: ['N/m', 'N/mm'],
  'damping coefficient': ['N s/m', 'kg/s'],
  'moment of inertia': ['kg m^2', 'g cm^2'],
} as const;

export type Dimension = keyof typeof UNITS;

export const siUnit = (dimension: Dimension): string => UNITS[dimension][0];
