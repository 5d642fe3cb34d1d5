import { describe, expect, it, onTestFinished } from 'vitest';
import { CouplingError, connectStructure, createRun, type RunSnapshot, serveStructure } from '../src/index.ts';
import { freeTriangle, linkedMass, springMass, twoMasses } from './oscillator.ts';

const times = { step: 0.1, end: 1 };
const withMesh = (mesh) => ({ ...freeTriangle(), mesh: { ...freeTriangle().mesh, ...mesh } });

describe('createRun refuses', () => {
  it.each([
    [{ step: -1 }, 'step must be a positive time, not -1'],
    [{ end: Infinity }, 'end must be a positive time, not Infinity'],
    [{ probes: { interval: Number.NaN } }, 'probes.interval must be a time of 0 s or more, not NaN'],
    [{ frames: { interval: -1 } }, 'frames.interval must be'],
    [{ frames: {} }, 'frames.interval must be'],
    [{ checkpoints: { interval: -1 } }, 'checkpoints.interval must be'],
    [{ checkpoints: { wallInterval: Number.NaN } }, 'checkpoints.wallInterval must be'],
  ])('the times %o', (options, message) => {
    expect(() => createRun({ ...twoMasses(), ...times, ...options })).toThrow(message);
  });

  it.each([
    [{ positions: new Float64Array(8) }, 'has 8 coordinates, but each node needs three'],
    [{ positions: new Float64Array(9).fill(Number.NaN, 4) }, 'has the coordinate NaN at node 1'],
    [{ triangles: Uint32Array.of(1, 2, 3) }, 'names node 3, but has 3 nodes'],
    [{ positions: new Float64Array(12) }, 'has 12 coordinates, but its displacement has 9'],
  ])('faulty mesh %#', (mesh, message) => {
    expect(() => createRun({ structures: [withMesh(mesh)], ...times })).toThrow(`structure "triangle" ${message}`);
  });

  it('a structure that is listed twice', () => {
    const mass = springMass();
    expect(() => createRun({ structures: [mass, mass], ...times })).toThrow('structure "mass" is listed twice');
  });

  it('a served structure in other dimensions', async () => {
    const server = await serveStructure(() => ({ ...freeTriangle(), dimensions: 3 }));
    onTestFinished(() => server.close());
    const connect = (dimensions) => connectStructure(server.address, { name: 'far', dimensions, gravity: [0, 0, 0] });
    await expect(connect(2)).rejects.toThrow('a model in 3 dimensions for a case in 2');
    const parts = { fluid: { ...linkedMass(), dimensions: 2 }, structures: [await connect(3)] };
    expect(() => createRun({ ...parts, ...times })).toThrow('structure "far" has 3 dimensions, but the fluid has 2');
  });
});

describe('createRun accepts', () => {
  const status = async (options) => (await createRun({ ...times, ...options }).execute()).status;

  it('a step at the limit in a longer window, and a long step that the end cuts short', async () => {
    const parts = () => ({ fluid: { ...linkedMass(), stepLimit: 0.1 }, structures: [springMass()] });
    expect(await status({ ...parts(), coupling: { fluidSteps: 5 } })).toBe('completed');
    expect(await status({ ...parts(), step: 1, end: 0.1 })).toBe('completed');
    expect(() => createRun({ ...parts(), ...times, step: 0.1001 })).toThrow('unstable above 0.1 s');
  });

  it('a structure that states no dimensions', async () => {
    expect(await status({ fluid: { ...linkedMass(), dimensions: 2 }, structures: [springMass()] })).toBe('completed');
  });

  it('structures that exchange nothing, whatever their names and dimensions', async () => {
    expect(await status({ structures: [2, 3].map((dimensions) => ({ ...springMass(), dimensions })) })).toBe(
      'completed',
    );
  });

  it('a surface that the fluid knows by another name, at another place', async () => {
    const wetSurfaces = [{ name: 'other', mesh: { ...springMass().mesh, positions: Float64Array.of(1, 0, 0) } }];
    expect(await status({ fluid: { ...linkedMass(), wetSurfaces }, structures: [springMass()] })).toBe('completed');
  });
});

describe('execute rejects', () => {
  const execute = (options) => createRun({ ...twoMasses(), ...times, ...options }).execute();

  async function checkpoint() {
    const run = createRun({ ...twoMasses(), ...times, end: 0.4, checkpoints: {} });
    let last: RunSnapshot;
    run.checkpoints$.subscribe((snapshot) => {
      last = snapshot;
    });
    await run.execute();
    return last;
  }

  it('a checkpoint of another window, which would shift the time', async () => {
    const resume = await checkpoint();
    await expect(execute({ resume, step: 0.05 })).rejects.toThrow('windows of 0.1 s, but this run has 0.05 s');
    expect((await execute({ resume, step: 0.05, coupling: { fluidSteps: 2 } })).status).toBe('completed');
  });

  it.each(['parallel', 'implicit'])('a serial checkpoint under the %s scheme', async (scheme) => {
    await expect(execute({ resume: await checkpoint(), coupling: { scheme } })).rejects.toThrow(
      'another coupling.scheme',
    );
  });

  it('checkpoints of a structure that has none, before the first window', async () => {
    const fluid = linkedMass();
    const structures = [{ ...springMass(), snapshot: undefined }];
    await expect(execute({ fluid, structures, checkpoints: {} })).rejects.toThrow('does not support checkpoints');
    expect(fluid.state.steps).toBe(0);
  });

  it('answers of the wrong size', async () => {
    const fluid = (loads) => ({ ...linkedMass(), advance: () => loads });
    await expect(execute({ fluid: fluid([]) })).rejects.toThrow('loads for 0 of 1 structures');
    await expect(execute({ fluid: fluid([{ force: new Float64Array(2) }]) })).rejects.toThrow('has 2 values');
    const structures = [{ ...freeTriangle(), advance: springMass().motion }];
    await expect(execute({ fluid: undefined, structures })).rejects.toThrow(CouplingError);
  });
});
