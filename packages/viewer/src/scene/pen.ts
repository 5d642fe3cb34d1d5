import type { Vector2 } from 'three';
import { FONT } from '../dom.ts';

export type Pen = CanvasRenderingContext2D;

export interface Lettering {
  readonly colour: string;
  readonly align?: CanvasTextAlign;
  readonly font?: string;
}

/** Writes text with a white halo, which can be read over the water. */
export function write(pen: Pen, text: string, x: number, y: number, lettering: Lettering): void {
  const { colour, align = 'left', font = '12px' } = lettering;
  Object.assign(pen, { font: `${font} ${FONT}`, textAlign: align, textBaseline: 'middle', lineJoin: 'round' });
  Object.assign(pen, { strokeStyle: '#ffffffd9', lineWidth: 3, fillStyle: colour });
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}

export function stroke(pen: Pen, colour: string, ...points: readonly (readonly [number, number])[]): void {
  Object.assign(pen, { strokeStyle: colour, lineWidth: 1.5 });
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

export function arrow(pen: Pen, colour: string, from: Vector2, to: Vector2): void {
  const back = from.clone().sub(to).setLength(6);
  const barb = (angle: number): [number, number] => to.clone().add(back).rotateAround(to, angle).toArray();
  stroke(pen, colour, from.toArray(), to.toArray());
  stroke(pen, colour, barb(0.45), to.toArray(), barb(-0.45));
}
