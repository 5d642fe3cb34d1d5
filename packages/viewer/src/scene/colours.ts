import { interpolateInferno, interpolateViridis } from 'd3-scale-chromatic';
import { Color, ColorManagement, DataTexture, LinearFilter } from 'three';
import type { FieldRange } from '../data.ts';

// Colours go to the screen as they are given, so that the scene matches its colour bars.
ColorManagement.enabled = false;

const STEPS = 256;

export interface ColourMap {
  /** Returns the CSS colour at a fraction of the range, from 0 to 1. */
  at(fraction: number): string;
  readonly texture: DataTexture;
}

/** A colouring pairs a field with its colours. */
export interface Colouring {
  readonly field: FieldRange;
  readonly map: ColourMap;
}

function colourMap(at: (fraction: number) => string): ColourMap {
  const texels = Array.from({ length: STEPS }, (_, k) => [...new Color(at(k / (STEPS - 1))).toArray(), 1]);
  const texture = new DataTexture(
    Uint8Array.from(texels.flat(), (part) => Math.round(255 * part)),
    STEPS,
    1,
  );
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return { at, texture };
}

/** Both maps are perceptually even. Water at rest is blue, and a structure at rest stands out in yellow. */
export const FLUID_COLOURS = colourMap((fraction) => interpolateViridis(0.24 + 0.76 * fraction));
export const STRUCTURE_COLOURS = colourMap((fraction) => interpolateInferno(0.88 - 0.6 * fraction));

export const fractionOf = ({ low, high }: FieldRange, value: number): number =>
  Math.max(0, Math.min(1, (value - low) / (high - low)));
