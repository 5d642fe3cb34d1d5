import type { Vector2 } from 'three';
import type { Marker } from '../data.ts';
import type { Camera } from './camera.ts';
import { arrow, type Pen, write } from './pen.ts';

const COLOURS = { probe: '#c2185b', support: '#00695c', load: '#c44500' };
/** Signs of one marker keep this many pixels apart. */
const GAP = 11;

function sign(pen: Pen, camera: Camera, { kind, direction }: Marker, at: Vector2): void {
  const along = direction && camera.foreshorten(direction);
  if (along && along.length() > 0.2) {
    arrow(pen, COLOURS[kind], at.clone().addScaledVector(along, -32), at);
    return;
  }
  pen.beginPath();
  if (kind === 'support')
    for (const [x, y] of [
      [0, 0],
      [5, 9],
      [-5, 9],
    ])
      pen.lineTo(at.x + x, at.y + y);
  else pen.arc(at.x, at.y, 5, 0, 2 * Math.PI);
  pen.closePath();
  Object.assign(pen, { fillStyle: COLOURS[kind], strokeStyle: 'white', lineWidth: 1.5 });
  pen.fill();
  pen.stroke();
}

/** Probes, supports and loads are drawn over the scene, so that water hides none. */
export function drawMarkers(pen: Pen, camera: Camera, markers: readonly Marker[]): void {
  const ends = markers.map((marker) => {
    const drawn: Vector2[] = [];
    for (const at of marker.points.map((point) => camera.project(point))) {
      if (drawn.some((other) => other.distanceTo(at) < GAP)) continue;
      sign(pen, camera, marker, at);
      drawn.push(at);
    }
    return drawn.reduce((right, at) => (at.x > right.x ? at : right));
  });
  const taken: { left: number; right: number; y: number }[] = [];
  markers.forEach(({ kind, label }, k) => {
    const width = 7 * label.length;
    const left = Math.max(4, Math.min(ends[k].x + 10, pen.canvas.clientWidth - width));
    const place = { left, right: left + width, y: ends[k].y + (kind === 'support' ? 16 : -10) };
    const collides = (other: typeof place): boolean =>
      other.left < place.right && place.left < other.right && Math.abs(other.y - place.y) < 14;
    while (taken.some(collides)) place.y += kind === 'support' ? 14 : -14;
    taken.push(place);
    write(pen, label, place.left, place.y, { colour: COLOURS[kind], font: '600 12px' });
  });
}
