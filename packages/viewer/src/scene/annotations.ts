import { Vector2 } from 'three';
import type { Triple } from '../data.ts';
import { FAINT_INK, INK } from '../dom.ts';
import { prefixed, readable, roundDown, ticks } from '../numbers.ts';
import type { Camera } from './camera.ts';
import { type Colouring, fractionOf } from './colours.ts';
import { arrow, type Pen, stroke, write } from './pen.ts';

const EDGE = 16;
const BAR = { width: 220, height: 10, gap: 32 };
/** The axes take this width at the bottom left. */
const AXES_WIDTH = 76;

export interface Annotations {
  readonly caption: string;
  readonly remarks: readonly string[];
  readonly colourings: readonly Colouring[];
}

/** A pointed end means that some values lie beyond it. */
function colourBar(pen: Pen, { field, map }: Colouring, x: number, y: number, width: number): void {
  const { unit, factor } = prefixed(field.unit, Math.max(Math.abs(field.low), Math.abs(field.high)));
  const gradient = pen.createLinearGradient(x, 0, x + width, 0);
  for (let stop = 0; stop <= 32; stop++) gradient.addColorStop(stop / 32, map.at(stop / 32));
  const tip = field.peak > 1.001 * field.high ? 8 : 0;
  pen.fillStyle = gradient;
  pen.fill(new Path2D(`M${x} ${y}h${width}l${tip} ${BAR.height / 2}l${-tip} ${BAR.height / 2}H${x}z`));
  write(pen, unit ? `${field.name} (${unit})` : field.name, x, y - 11, { colour: INK, font: '13px' });
  for (const value of ticks(field.low, field.high, width > 150 ? 7 : 5)) {
    const at = x + width * fractionOf(field, value);
    pen.fillStyle = FAINT_INK;
    pen.fillRect(at - 0.5, y + BAR.height, 1, 3);
    write(pen, readable(value / factor), at, y + BAR.height + 12, { colour: FAINT_INK, align: 'center' });
  }
}

function axes(pen: Pen, camera: Camera, origin: Vector2): void {
  const directions: Record<string, Triple> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };
  for (const [name, direction] of Object.entries(directions)) {
    const along = camera.foreshorten(direction);
    if (along.length() < 0.2) continue;
    arrow(pen, FAINT_INK, origin, origin.clone().addScaledVector(along, 24));
    const { x, y } = origin.clone().add(along.setLength(24 * along.length() + 8));
    write(pen, name, x, y, { colour: FAINT_INK, align: 'center', font: 'italic 12px' });
  }
}

function scaleBar(pen: Pen, pixelsPerMetre: number, right: number, y: number): void {
  const metres = roundDown(100 / pixelsPerMetre);
  const left = right - metres * pixelsPerMetre;
  const { unit, factor } = prefixed('m', metres * 10);
  stroke(pen, FAINT_INK, [left, y - 4], [left, y], [right, y], [right, y - 4]);
  write(pen, `${readable(metres / factor)} ${unit}`, (left + right) / 2, y + 11, {
    colour: FAINT_INK,
    align: 'center',
  });
}

/** Draws all that a picture needs to stand alone on a slide: its moment, scale, axes and colour bars. */
export function annotate(pen: Pen, camera: Camera, { caption, remarks, colourings }: Annotations): void {
  const { clientWidth: width, clientHeight: height } = pen.canvas;
  write(pen, caption, EDGE, EDGE + 8, { colour: INK, font: '600 17px' });
  for (const [k, remark] of remarks.entries()) {
    write(pen, remark, EDGE, EDGE + (caption ? 29 : 8) + 16 * k, { colour: FAINT_INK });
  }
  scaleBar(pen, camera.pixelsPerMetre, width - EDGE, EDGE + 6);
  axes(pen, camera, new Vector2(EDGE + 16, height - EDGE - 18));
  const room = (width - AXES_WIDTH) / colourings.length - BAR.gap;
  const barWidth = Math.min(BAR.width, room);
  const left = Math.max(AXES_WIDTH + 8, (width + BAR.gap - colourings.length * (barWidth + BAR.gap)) / 2);
  for (const [k, colouring] of colourings.entries()) {
    colourBar(pen, colouring, left + k * (barWidth + BAR.gap), height - EDGE - 26, barWidth);
  }
}
