import { distinctNames } from '@hydroflex/common/escape';
import type { Awaitable } from '@hydroflex/coupler';
import type { Frame, Grid, Part } from '@hydroflex/results/grid';
import type { Model } from './model.ts';
import { particleGrid, wallGrid } from './parts/grids.ts';

type Source = Omit<Part, 'stem'> & { grid(time: number): Awaitable<Grid> };

const sourcesOf = ({ fluid, structures, options }: Model): Source[] => [
  ...(fluid ? [fluid] : []).map(
    (it): Source => ({ kind: 'fluid', name: 'fluid', moves: true, grid: () => particleGrid(it) }),
  ),
  ...structures.map(
    (it): Source => ({ kind: 'structure', name: it.participant.name, moves: true, grid: () => it.grid() }),
  ),
  ...options.walls.map(
    (it): Source => ({ kind: 'wall', name: it.name, moves: !!it.motion, grid: (time) => wallGrid(it, time) }),
  ),
];

export interface FrameSampler {
  readonly parts: readonly Part[];
  /** The model as it now stands. Only the first frame has the fixed walls. */
  sample(time: number, isFirst: boolean): Promise<Frame>;
}

export function frameSampler(model: Model): FrameSampler {
  const sources = sourcesOf(model);
  const stems = distinctNames(sources.map(({ name }) => name));
  const parts = sources.map(({ kind, name, moves }, index) => ({ kind, name, stem: stems[index], moves }));
  return {
    parts,
    async sample(time, isFirst): Promise<Frame> {
      const frame = [];
      for (const [index, part] of parts.entries()) {
        if (part.moves || isFirst) frame.push({ part, grid: await sources[index].grid(time) });
      }
      return frame;
    },
  };
}
