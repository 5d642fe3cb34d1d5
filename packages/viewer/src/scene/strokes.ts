import { LineMaterial, type LineMaterialParameters } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';

/** Strokes are line segments that are `linewidth` CSS pixels wide. */
export class Strokes extends LineSegments2 {
  constructor(style: LineMaterialParameters) {
    super(new LineSegmentsGeometry(), new LineMaterial(style));
    this.frustumCulled = false;
  }

  /** Takes x, y, z and red, green, blue for both ends of each segment. */
  draw(ends: Float32Array, colours?: Float32Array): void {
    this.geometry.dispose();
    this.geometry = new LineSegmentsGeometry().setPositions(ends);
    if (colours) this.geometry.setColors(colours);
  }
}

/** Gathers the points at `indices`, one after another. */
export function gather(points: Float32Array, indices: Uint32Array): Float32Array {
  return new Float32Array(3 * indices.length).map((_, k) => points[3 * indices[Math.floor(k / 3)] + (k % 3)]);
}

/** Returns the ends of the segments in which the plane y = 0 cuts the triangles. */
export function slice(points: Float32Array, triangles: Uint32Array): Float32Array {
  const ends: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const [a, b] = [3 * triangles[corner], 3 * triangles[corner % 3 === 2 ? corner - 2 : corner + 1]];
    if (points[a + 1] < 0 === points[b + 1] < 0) continue;
    const fraction = points[a + 1] / (points[a + 1] - points[b + 1]);
    const along = (axis: number): number => points[a + axis] + fraction * (points[b + axis] - points[a + axis]);
    ends.push(along(0), 0, along(2));
  }
  return Float32Array.from(ends);
}
