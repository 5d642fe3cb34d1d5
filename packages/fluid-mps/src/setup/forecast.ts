import type { Sink } from '../borders/sinks.ts';
import type { FlowForecast, FluidOptions } from '../types.ts';
import { BYTES_PER_PARTICLE, mostParticles } from './limits.ts';
import type { Seed } from './seed.ts';

export function forecastOf(
  { duration = 1, processes }: FluidOptions,
  seed: Seed,
  sinks: readonly Sink[],
): FlowForecast {
  const totalOf = (rates: readonly number[]): number => Math.round(duration * rates.reduce((sum, it) => sum + it, 0));
  const admitted = totalOf(seed.sources.map(({ rate }) => rate));
  const drawn = totalOf(sinks.map(({ layerCount, meter }) => layerCount * (meter?.speed ?? 0)));
  const particles = Math.max(0, seed.count + admitted - drawn);
  return { admitted, drawn, particles, memoryBytes: particles * BYTES_PER_PARTICLE, limit: mostParticles(processes) };
}
