import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../../test/scratch.ts';
import { EI, expectWithin, finishCase, STATIC, STRIP, TIP } from './running.ts';

function gmsh(script: string, options: string): Buffer {
  const cwd = scratch({ 'part.geo': `SetFactory("OpenCASCADE");\n${script}` });
  execFileSync('gmsh', ['part.geo', '-o', 'part.out', ...options.split(' ')], { cwd });
  return readFileSync(join(cwd, 'part.out'));
}

/** The tip's sag under 1 N, with the mesh in mm. */
async function sagOf(file: Buffer | string, changes: object = {}): Promise<number> {
  const held = {
    supports: [{ where: { group: 'root' }, fix: 'all' }],
    loads: [{ where: { group: 'tip' }, force: [0, 0, 1] }],
  };
  const structures = [{ ...STRIP, mesh: { file: 'part', unit: 'mm' }, ...held, ...changes }];
  return (await finishCase({ ...STATIC, structures, probes: [TIP] }, { part: file })).last('tip.z');
}

/** The loose disc is in no group, so it is left out of the file, and leaves gaps in the numbers. */
const SHEET = `Disk(1) = {0, 500, 0, 50}; Rectangle(2) = {0, 0, 0, 1000, 100};
Mesh.MeshSizeMax = 50; Mesh.Renumber = 0;
Physical Surface("strip") = {2}; Physical Curve("root") = {5}; Physical Curve("tip") = {3};
`;
const BAR = `Box(1) = {0, 0, -20, 1000, 100, 40}; Mesh.MeshSizeMax = 60;
Physical Volume("bar") = {1}; Physical Surface("root") = {1}; Physical Surface("tip") = {2};
`;
const BRICKS = `${BAR} Transfinite Curve{:} = 2; Transfinite Curve{9:12} = 13;
Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{1};
`;

describe.each(['-format msh22', '-format msh22 -bin', '-format msh41', '-format msh41 -bin'])('%s', (format) => {
  test.each([1, 2])('gives a shell, a tetrahedral bar and a hexahedral bar of order %i', async (order) => {
    const options = `${format} -order ${order}`;
    expectWithin(await sagOf(gmsh(SHEET, `-2 ${options}`)), 1 / (3 * EI), 0.005);
    for (const script of [BAR, BRICKS]) expectWithin(await sagOf(gmsh(script, `-3 ${options}`)), 1 / (192 * EI), 0.005);
  });
});

test('quadrangles, and cells without their centres, serve as well', async () => {
  const incomplete = 'Mesh.SecondOrderIncomplete = 1;\n';
  const quadrangles = gmsh(`${SHEET} Recombine Surface{2}; ${incomplete}`, '-2 -order 2 -format msh41');
  expectWithin(await sagOf(quadrangles), 1 / (3 * EI), 0.005);
  const foil = { thickness: 1e-4, loads: [{ where: { group: 'tip' }, force: [0, 0, 1e-6] }] };
  expectWithin(await sagOf(quadrangles, foil), 1 / (3 * EI), 0.005);
  expectWithin(await sagOf(gmsh(BRICKS + incomplete, '-3 -order 2 -format msh41')), 1 / (192 * EI), 0.005);
});

test('STL and OBJ files give a shell, however their faces are wound', async () => {
  const held = { supports: STRIP.supports, loads: [{ pressure: 10 }] };
  for (const format of ['-format stl', '-format stl -bin']) {
    expectWithin(await sagOf(gmsh(SHEET, `-2 ${format}`), held), 1 / (8 * EI), 0.005);
  }
  const stations = Array.from({ length: 21 }, (_, k) => `v ${50 * k} 0 0\nv ${50 * k} 100 0\n`);
  const faces = stations.slice(1).map((_, k) => {
    const corners = [1, 3, 4, 2].map((corner) => corner + 2 * k);
    return `f ${(k % 2 ? corners.reverse() : corners).join(' ')}\n`;
  });
  expectWithin(await sagOf([...stations, ...faces].join(''), held), 1 / (8 * EI), 0.005);
});

test('a group that is not there is refused with those that are', async () => {
  const supports = [{ where: { group: 'clamp' }, fix: 'all' }];
  await expect(sagOf(gmsh(SHEET, '-2 -format msh41'), { supports })).rejects.toThrow(/no group "clamp".*root/);
});
