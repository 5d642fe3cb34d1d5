import { readSurface, type Vec3 } from '../../src/index.ts';

const FACES = {
  xmin: [0, 4, 6, 2],
  xmax: [1, 3, 7, 5],
  ymin: [0, 1, 5, 4],
  ymax: [2, 6, 7, 3],
  zmin: [0, 2, 3, 1],
  zmax: [4, 5, 7, 6],
};

/** A box as OBJ text, wound outward unless `inward`. Several can be joined as text. */
export function block(min: Vec3, max: Vec3, { open = [] as string[], inward = false } = {}) {
  const vertices = Array.from(
    { length: 8 },
    (_, k) => `v ${min.map((low, i) => ((k >> i) & 1 ? max[i] : low)).join(' ')}`,
  );
  const faces = Object.entries(FACES)
    .filter(([name]) => !open.includes(name))
    .map(([, corners]) => `f ${(inward ? corners.toReversed() : corners).map((k) => k - 8).join(' ')}`);
  return `${[...vertices, ...faces].join('\n')}\n`;
}

export const surfaceOf = (...parts: string[]) => readSurface(new TextEncoder().encode(parts.join('')));
