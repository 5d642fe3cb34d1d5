// Adds particles at the inlets and removes them at the outlets. Both happen just before a sort.

import { appendParticle } from '../solver/particles.ts';
import { applyOutflow } from './outflow.ts';
import { checkOverfill } from './overfill.ts';
import type { OpenFluid } from './slab-particles.ts';

function applyInflow({ machine, setup, units, progress }: OpenFluid): void {
  for (const [index, { lastLayer, layerCount, placeOf, velocity }] of setup.sources.entries()) {
    const material = setup.materials.ofInlet(index);
    for (let layer = lastLayer(progress.listed.time) + 1; layer <= lastLayer(progress.time); layer++) {
      for (let k = 0; k < layerCount; k++) {
        const position = placeOf(layer, k, progress.time);
        // Its pressure comes within a few steps, by diffusion from the layers ahead.
        const id = (setup.seed.count + progress.admitted++) % 2 ** 31;
        appendParticle(machine, units, id, { position, velocity, pressure: 0, material });
      }
    }
  }
}

/** Adds the layers that have entered, and removes the particles that have left, since the last sort. */
export function applyInflowAndOutflow(fluid: OpenFluid): void {
  checkOverfill(fluid);
  applyOutflow(fluid);
  fluid.exchange.together(() => applyInflow(fluid));
}
