import { freeTriangle } from './oscillator.ts';

export const greeting = { name: 'plate', dimensions: 3, gravity: [0, 0, -9.81] } as const;
export const hello = { type: 'hello', version: 1, units: 'SI', ...greeting } as const;

const { mesh, state } = freeTriangle();
export const welcome = {
  type: 'welcome',
  version: 1,
  units: 'SI',
  dimensions: 3,
  solver: 'mock',
  capabilities: [],
  ...mesh,
  ...state,
} as const;
