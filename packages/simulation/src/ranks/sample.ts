// The particles that the report shows. Of a large fluid they are a sample, so that no rank has to hold a whole frame.
import type { ParticleFrame } from '@hydroflex/fluid-mps';
import type { Field } from '@hydroflex/results/grid';
import { sampleKeyOf } from '@hydroflex/results/sampling';

/** A report has room for about this many particles. */
export const MOST_SAMPLED = 200_000;

type Fields = Record<string, Field>;

const like = (field: Field, length: number): Field => new (field.constructor as new (length: number) => Field)(length);

/** The same `fraction` of the particles in every frame. The key is hashed twice, so that a report can thin them again. */
export function sampleOf(frame: ParticleFrame, fraction: number): ParticleFrame {
  if (fraction >= 1) return frame;
  const kept: number[] = [];
  frame.id.forEach((id, particle) => {
    if (sampleKeyOf(2 ** 32 * sampleKeyOf(id)) < fraction) kept.push(particle);
  });
  const fields = Object.entries(frame as unknown as Fields).map(([name, values]) => {
    const width = values.length / frame.id.length || 1;
    return [
      name,
      like(values, width * kept.length).map((_, k) => values[width * kept[Math.floor(k / width)] + (k % width)]),
    ];
  });
  return Object.fromEntries(fields);
}

export function joinFrames(frames: readonly ParticleFrame[]): ParticleFrame {
  const fields = Object.keys(frames[0]).map((name) => {
    const parts = frames.map((frame) => (frame as unknown as Fields)[name]);
    const whole = like(
      parts[0],
      parts.reduce((sum, part) => sum + part.length, 0),
    );
    let at = 0;
    for (const part of parts) {
      whole.set(part, at);
      at += part.length;
    }
    return [name, whole];
  });
  return Object.fromEntries(fields);
}
