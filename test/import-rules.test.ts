import { expect, it } from 'vitest';
import { wrongImports } from '../scripts/import-rules.ts';

it.each([
  ['fluid-mps', "import { add } from '@hydroflex/geometry';"],
  ['shell-fem', "import type { Motion } from '@hydroflex/coupler';"],
  ['cli', "const fluid = await import('@hydroflex/fluid-mps');"],
  ['geometry', "import { code } from '../generated/kernels.ts';"],
])('lets %s have: %s', (owner, line) => {
  expect(wrongImports(`packages/${owner}/src/a.ts`, line)).toEqual([]);
});

it.each([
  ['fluid-mps', "import type { Mesh } from '@hydroflex/shell-fem';", 'may not import shell-fem'],
  ['shell-fem', "import { createRun } from '@hydroflex/coupler';", 'only "import type"'],
  ['rigid-body', "import { createFluid } from '@hydroflex/fluid-mps';", 'may not import fluid-mps'],
  ['coupler', "export * from '@hydroflex/geometry';", 'may not import geometry'],
  ['coupler', "type Fluid = import('@hydroflex/fluid-mps').Fluid;", 'may not import fluid-mps'],
  ['viewer', "await import('@hydroflex/cli');", 'may not import cli'],
  ['cli', "import { add } from '../../geometry/src/vector.ts';", 'lies outside cli'],
  ['new-package', "import '@hydroflex/geometry';", 'may not import geometry'],
])('stops %s from: %s', (owner, line, reason) => {
  const path = `packages/${owner}/src/a.ts`;
  expect(wrongImports(path, `\n${line}`)).toEqual([expect.stringMatching(`${path}:2: .*${reason}`)]);
});

it('lets kernels reach the kernels of a package that they may use, and nothing else', () => {
  const wrong = (owner: string, target: string) =>
    wrongImports(`packages/${owner}/kernels/a.ts`, `import { add } from '../../${target}/vector';`);
  expect(wrong('fluid-mps', 'geometry/kernels')).toEqual([]);
  expect(wrong('fluid-mps', 'geometry/src')).toHaveLength(1);
  expect(wrong('geometry', 'fluid-mps/kernels')).toHaveLength(1);
});
