// Adds particles at the inlets and removes them at the outlets. Both happen just before a sort.

import type { Setup } from '../setup/plan.ts';
import type { Machine } from '../solver/machine.ts';
import { appendParticle, isGhost, RECORD, recordsOf, removeParticle } from '../solver/particles.ts';
import type { Progress } from '../solver/progress.ts';
import type { Units } from '../solver/units.ts';
import { planesOf } from '../terms/forcing.ts';

function removeOutflow(machine: Machine, planes: readonly number[]): number {
  const records = recordsOf(machine);
  let gone = 0;
  for (let at = 0; at < records.length; at += RECORD) {
    let inside = true;
    for (let k = 0; inside && k < 12; k += 4) {
      const fraction =
        planes[k] * records[at] + planes[k + 1] * records[at + 1] + planes[k + 2] * records[at + 2] + planes[k + 3];
      inside = fraction >= 0 && fraction <= 1;
    }
    if (!inside || isGhost(machine, at / RECORD)) continue;
    removeParticle(machine, at / RECORD);
    gone++;
  }
  return gone;
}

/** Adds the layers that have entered, and removes the particles that have left, since the last sort. */
export function applyInflowAndOutflow(machine: Machine, setup: Setup, units: Units, progress: Progress): void {
  for (const { gone } of setup.sinks) progress.discharged += removeOutflow(machine, planesOf(gone, units));
  for (const [index, { lastLayer, placesOf, velocity }] of setup.sources.entries()) {
    const material = setup.materials.ofInlet(index);
    for (let layer = lastLayer(progress.listed.time) + 1; layer <= lastLayer(progress.time); layer++) {
      for (const position of placesOf(layer, progress.time)) {
        // Its pressure comes within a few steps, by diffusion from the layers ahead.
        const id = (setup.seed.count + progress.admitted++) % 2 ** 31;
        appendParticle(machine, units, id, { position, velocity, pressure: 0, material });
      }
    }
  }
}
