// The parts of the benchmark that time the dam break, and the main case.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Fact } from '@hydroflex/common/format';
import { formatBytes, formatCount, formatNumber } from '@hydroflex/common/format';
import { usableCores } from '@hydroflex/common/system';
import type { BenchPart, Timing, Trial } from './part.ts';
import { finelyMeshedBox } from './tank.ts';
import { percent, phasesOf, rateOf, seconds, times } from './wording.ts';

/** This is the tank of the example `dam-break`. */
const TANK = { min: [0, 0, 0], max: [1.61, 0.15, 0.6] } as const;
const [SPACING, STEP] = [0.01, 2.5e-4];

const damBreak = (end: number, ...set: string[]): Trial => ({
  example: 'dam-break',
  end,
  set: ['output.frameInterval=0', ...set],
});
const opening = (...set: string[]): Trial => damBreak(0.1, ...set);

/**
 * Returns a trial of the dam break with a given number of steps, and its particles `fineness` times closer together.
 */
export const refined = (fineness: number, steps: number): Trial =>
  damBreak(
    (steps * STEP) / fineness,
    `fluid.spacing=${SPACING / fineness}`,
    `time.step=${STEP / fineness}`,
    `output.probeInterval=${(4 * STEP) / fineness}`,
  );

const memoryOf = ({ steppingBytes, peakBytes }: Timing): string =>
  `${formatBytes(steppingBytes)} while stepping, ${formatBytes(peakBytes)} at most`;

export const rate: BenchPart = {
  name: 'rate',
  title: 'the first 0.1 s of dam-break',
  isDefault: true,
  async measure(bench) {
    const [timing] = await bench.time([opening()]);
    return [
      ['baseline', `${formatNumber(timing.baseline / 1e6, 3)} million particles a second`],
      [formatCount(timing.particles, 'particle'), rateOf(timing)],
      ['phases', phasesOf(timing)],
      ['memory', memoryOf(timing)],
    ];
  },
};

export const whole: BenchPart = {
  name: 'whole',
  title: 'all 1.5 s of dam-break, with its splash',
  async measure(bench) {
    const [first] = await bench.time([opening()]);
    const [all] = await bench.time([damBreak(1.5)], 1);
    return [
      ['first 0.1 s', rateOf(first)],
      ['all', `${rateOf(all)}; ${percent(all.rate / first.rate)} of the first`],
      ['phases', phasesOf(all)],
    ];
  },
};

export const main: BenchPart = {
  name: 'main',
  title: 'dam-break-plate, with its frames and report',
  isDefault: true,
  async measure(bench) {
    const [timing] = await bench.time([{ example: 'dam-break-plate', end: 1 }], 1);
    const { wholeSeconds, particleSteps, baseline, phaseSeconds } = timing;
    return [
      ['whole process', `${seconds(wholeSeconds)}: ${rateOf({ rate: particleSteps / wholeSeconds, baseline })}`],
      ['structure and coupler', `${percent(phaseSeconds.structures / wholeSeconds)} of it`],
      ['phases', phasesOf(timing)],
      ['memory', memoryOf(timing)],
    ];
  },
};

export const threads: BenchPart = {
  name: 'threads',
  title: 'the first 0.1 s of dam-break on one thread, on two, on every core, and on four times as many',
  isDefault: true,
  async measure(bench) {
    const counts = [...new Set([1, 2, usableCores(), Math.min(256, 4 * usableCores())])];
    const timings = await bench.time(counts.map((count) => ({ ...opening(), threads: count })));
    const [{ rate: alone, steppingSeconds, phaseSeconds }] = timings;
    const unshared = steppingSeconds - phaseSeconds.particles;
    const [least, most] = [unshared - phaseSeconds.neighbours, unshared].map((time) => percent(time / steppingSeconds));
    return [
      ...timings.map(
        (it, k): Fact => [formatCount(counts[k], 'thread'), `${rateOf(it)}; ${times(it.rate / alone)} one`],
      ),
      ['serial share', `${least} of one thread's stepping; ${most} if none of the list building were shared`],
    ];
  },
};

export const sizes: BenchPart = {
  name: 'sizes',
  title: 'the first 100 steps of dam-break at 10, 5 and 2.5 mm',
  async measure(bench) {
    const [empty, ...timings] = await bench.time([0.2, 1, 2, 4].map((fineness) => refined(fineness, 100)));
    return timings.map((timing): Fact => {
      const [stepping, peak] = (['steppingBytes', 'peakBytes'] as const).map((key) =>
        Math.round((timing[key] - empty[key]) / (timing.particles - empty.particles)),
      );
      const cost = `${formatNumber(1e9 / timing.rate, 3)} ns a particle step, ${times(timings[0].rate / timing.rate)} the first`;
      return [
        formatCount(timing.particles, 'particle'),
        `${cost}; ${stepping} bytes a particle while stepping, ${peak} at most`,
      ];
    });
  },
};

const against = (timing: Timing, plain: Timing): string =>
  `${rateOf(timing)}; ${times(plain.rate / timing.rate)} the time; ${memoryOf(timing)}`;

export const triangles: BenchPart = {
  name: 'triangles',
  title: 'the first 0.1 s of dam-break in a finely meshed tank',
  async measure(bench) {
    // Flat faces are merged before the fluid sees them. Ripples of a tenth of a spacing are too deep for that.
    const meshed = [0, SPACING / 10].map((ripple, index) => {
      const file = join(bench.scratch, `tank-${index}.obj`);
      writeFileSync(file, finelyMeshedBox(TANK, 100_000, ripple, 5 * SPACING));
      return opening(`walls.tank=${JSON.stringify({ name: 'tank', file })}`);
    });
    const [plain, flat, rippled] = await bench.time([opening(), ...meshed]);
    return [
      ['12 triangles', against(plain, plain)],
      ['100,000', against(flat, plain)],
      ['100,000, rippled', against(rippled, plain)],
    ];
  },
};

export const tank: BenchPart = {
  name: 'tank',
  title: 'the first 0.1 s of dam-break in a tank ten times as large each way',
  async measure(bench) {
    const large = `walls.tank.box.max=${JSON.stringify(TANK.max.map((extent) => 10 * extent))}`;
    const [plain, wide] = await bench.time([opening(), opening(large)]);
    return [
      ['its own tank', against(plain, plain)],
      ['the large one', against(wide, plain)],
    ];
  },
};

export const schemes: BenchPart = {
  name: 'schemes',
  title: 'the first 0.1 s of dam-break in each scheme, with its automatic sound speed and step',
  async measure(bench) {
    const names = ['weakly-compressible', 'incompressible'];
    const timings = await bench.time(
      names.map((name) => opening(`fluid.scheme=${name}`, 'fluid.soundSpeed=null', 'time.step=null')),
    );
    return timings.map(({ steppingSeconds, particleSteps, particles }, k): Fact => {
      const cost = `${seconds(steppingSeconds)}, ${times(steppingSeconds / timings[0].steppingSeconds)} the first`;
      return [
        names[k],
        `${cost}; ${formatCount(Math.round(particleSteps / particles), 'step')}; ${memoryOf(timings[k])}`,
      ];
    });
  },
};
