import { Fault, GHOST, Header, Particle, Remainder, Setting, Shared } from './layout';
import { useScratch } from './scratch';
import { Scratch } from './scratch-layout';

/** The address of this thread's tally. */
export let tally: usize = 0;

// @inline
export function real(setting: Setting): f32 {
  return load<f32>(setting);
}

/** A real setting in all four lanes. */
// @inline
export function reals(setting: Setting): v128 {
  return v128.load32_splat(setting);
}

// @inline
export function integer(setting: Setting): i32 {
  return load<i32>(setting);
}

// @inline
export function address(setting: Setting): usize {
  return load<u32>(setting);
}

// @inline
export function recordOf(particle: i32): usize {
  return address(Setting.Records) + particle * Particle.Size;
}

// @inline
export function headerOf(particle: i32): usize {
  return address(Setting.Headers) + particle * Header.Size;
}

// @inline
export function tallyOf(thread: i32): usize {
  return address(Setting.Tallies) + thread * integer(Setting.TallySize);
}

/** Where a particle was when the lists were built. */
// @inline
export function listedPosition(particle: i32): v128 {
  const at = particle << 2;
  return f32x4(
    load<f32>(address(Setting.ListedX) + at),
    load<f32>(address(Setting.ListedY) + at),
    load<f32>(address(Setting.ListedZ) + at),
    0,
  );
}

// @inline
export function isGhost(particle: i32): bool {
  return (load<i32>(address(Setting.Remainders) + particle * Remainder.Size, Remainder.Id) & GHOST) !== 0;
}

/** Gives this instance of the module the tally and the scratch memory of a thread. */
export function attach(thread: i32): void {
  tally = tallyOf(thread);
  useScratch(address(Setting.Scratch) + thread * Scratch.Size);
}

export function reportFault(fault: Fault, particle: i32): void {
  if (atomic.cmpxchg<i32>(Shared.Fault, Fault.None, fault) === Fault.None) store<i32>(Shared.FaultyParticle, particle);
}
