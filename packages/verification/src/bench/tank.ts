import { type Box, perAxis, type Vec3 } from '@hydroflex/geometry';

/**
 * A box as an OBJ file of at least so many triangles, all of about one size. Each face is pushed outward by up to
 * `ripple`, in waves about `wavelength` long that vanish at its edges.
 */
export function finelyMeshedBox({ min, max }: Box, triangles: number, ripple = 0, wavelength = 1): string {
  const size = perAxis((axis) => max[axis] - min[axis]);
  const area = 2 * (size[0] * size[1] + size[1] * size[2] + size[2] * size[0]);
  const divisions = size.map((extent) => Math.ceil(extent / Math.sqrt((2 * area) / triangles)));
  const wave = (axis: number, fraction: number): number =>
    Math.sin(Math.PI * Math.ceil(size[axis] / wavelength) * fraction) ** 2;
  const lines: string[] = [];
  let first = 1;
  for (let face = 0; face < 6; face++) {
    const [normal, side] = [face >> 1, face & 1];
    const [u, v] = [(normal + 1) % 3, (normal + 2) % 3];
    const pointOf = (alongU: number, alongV: number): Vec3 =>
      perAxis((axis) => {
        if (axis !== normal) return min[axis] + size[axis] * (axis === u ? alongU : alongV);
        return min[axis] + side * size[axis] + (2 * side - 1) * ripple * wave(u, alongU) * wave(v, alongV);
      });
    const row = divisions[u] + 1;
    for (let j = 0; j <= divisions[v]; j++) {
      for (let i = 0; i < row; i++) {
        lines.push(`v ${pointOf(i / divisions[u], j / divisions[v]).join(' ')}`);
        const last = first + j * row + i;
        if (i > 0 && j > 0) lines.push(`f ${last - row - 1} ${last - row} ${last} ${last - 1}`);
      }
    }
    first += row * (divisions[v] + 1);
  }
  return `${lines.join('\n')}\n`;
}
