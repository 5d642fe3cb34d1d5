// Tanks of still water, whose volume is known at every level.
import { areaOf, below, ellipse, extruded, type Polygon, raised, rectangle } from './shapes.ts';
import type { Stage } from './stage.ts';

export interface Tank {
  readonly shape: 'box' | 'hopper' | 'step' | 'drum';
  /** The floor's extent along x and y. A hopper widens above it, and a step adds a shelf beside it. */
  readonly length: number;
  readonly width: number;
  readonly depth: number;
  /** From 0 to 1: the slope of a hopper's sides, or the height of a step's shelf over the depth. */
  readonly form: number;
  /** A tank that is no box, or is turned, takes a file in place of a box. */
  readonly fill: 'box' | 'file' | 'flood';
}

const FREEBOARD = 12;
const SHELF = 5.3;

function sectionOf({ shape, length, depth, form }: Tank): Polygon {
  const [x, top] = [length / 2, depth + FREEBOARD];
  if (shape === 'hopper') return rectangle(length, top).map(([side, z]) => [side + Math.sign(side) * form * z, z]);
  if (shape !== 'step') return rectangle(length, top);
  const shelf = (0.1 + 0.8 * form) * depth;
  return [
    [-x, 0],
    [x, 0],
    [x, shelf],
    [x + SHELF, shelf],
    [x + SHELF, top],
    [-x, top],
  ];
}

const planOf = ({ length, width }: Tank): Polygon => ellipse(length, width).map(([x, y]) => [x, y - width / 2]);

/** In two dimensions this is an area. */
export function volumeIn(tank: Tank, dimensions: number, level = tank.depth) {
  if (tank.shape === 'drum' && dimensions === 3) return areaOf(planOf(tank)) * level;
  return areaOf(below(sectionOf(tank), level)) * (dimensions === 3 ? tank.width : 1);
}

/** Returns a tank's wall and its fill, as a case has them. */
export function tankOn(stage: Stage, tank: Tank) {
  const { shape, length, width, depth } = tank;
  const isBox = shape === 'box' && tank.fill === 'box' && stage.placement.heading % (Math.PI / 2) === 0;
  function upTo(name: string, level: number) {
    if (isBox) return { box: stage.box([-length / 2, -width / 2, 0], [length / 2, width / 2, level]) };
    const text = shape === 'drum' ? raised(planOf(tank), level) : extruded(below(sectionOf(tank), level), width);
    return stage.mesh(name, text);
  }
  const flood = { from: stage.point(gaugeOf(tank, depth / 2)), level: stage.point([0, 0, depth])[2] };
  return {
    wall: { name: 'tank', ...upTo('tank', depth + FREEBOARD) },
    fill: tank.fill === 'flood' ? { flood } : upTo('water', depth),
  };
}

/** A point near one end of the tank, which the things in its middle leave clear. */
export const gaugeOf = ({ length }: Tank, z = 0) => [Math.min(0, 1.5 - length / 2), 0, z];
