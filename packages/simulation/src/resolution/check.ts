// Warns of what is too small for the particles, so that still water would give a wrong number.
import { length, type Vec3 } from '@hydroflex/geometry';
import type { Setup } from '../model.ts';
import { wallPart } from '../overlaps/part.ts';
import { checkSeatedBodies, isUnderWater } from '../overlaps/seated-bodies.ts';
import { checkBuriedProbes } from './buried-probes.ts';
import { checkFillVolumes } from './fill-volumes.ts';
import { faultOfGap } from './narrow-gaps.ts';
import { checkThickSheets } from './thick-sheets.ts';
import { faultOfThickness } from './thin-parts.ts';
import { weighedPartsOf } from './weighed-parts.ts';

export function checkResolution(setup: Setup): void {
  const { options, diagnostics, fluidSetup } = setup;
  if (!fluidSetup) return;
  const { spacing, fill } = fluidSetup.options;
  const y = options.dimensions === 2 ? fluidSetup.plan.midWidth : undefined;
  checkFillVolumes(fluidSetup.options, fluidSetup.plan, diagnostics);
  checkBuriedProbes(setup, spacing, y);
  const seated = checkSeatedBodies(setup);
  if (length(options.gravity) === 0) return;
  checkThickSheets(setup, y);
  const weighed = weighedPartsOf(setup, y);
  if (weighed.length === 0) return;
  const walls = options.walls.map((wall) => ({ name: wall.name, part: wallPart(wall, y) }));
  const isWet = ([x, own, z]: Vec3): boolean => isUnderWater([x, y ?? own, z], fill, spacing);
  for (const [k, own] of weighed.entries()) {
    const { key, name, part } = own;
    // A wall that starts dry is there to be struck, and not to be buoyed.
    if (part.isWall && !part.shape.cells.some(([vertex]) => isWet(part.vertex(vertex, 'start')))) continue;
    const others = [...walls, ...weighed.slice(0, k).filter((it) => !it.part.isWall)];
    const gaps = seated.includes(key) ? [] : others.filter((it) => it.name !== name);
    const faults = [faultOfThickness(own, spacing, y), ...gaps.map((it) => faultOfGap(part, it, spacing, isWet, y))];
    for (const fault of faults) if (fault) diagnostics.warn(key, fault);
  }
}
