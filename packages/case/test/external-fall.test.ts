import { expect, test } from 'vitest';
import { SLOSH } from '../../../test/scratch.ts';
import { checkSoundSpeed } from '../src/checks/sound-speed.ts';
import { parseCase } from '../src/load.ts';
import { setUpCase } from '../src/set-up.ts';

test.each([
  [0.15, 'null', [expect.stringMatching(/If it falls, it meets the water at 0.99 m\/s/)]],
  [0.15, '100', []],
  [0.1, 'null', []],
])('a part of unknown support at z = %d, with the sound speed %s', async (z, soundSpeed, expected) => {
  const body = `bodies=[{ name: b, box: { min: [0.02, 0, ${z}], max: [0.05, 0.1, 0.18] }, density: 500 }]`;
  const input = parseCase(SLOSH, 'c.yaml', [body, `fluid.soundSpeed=${soundSpeed}`]);
  const setup = await setUpCase(input, { purpose: 'check' });
  input.warnings.length = 0;
  const structures = setup.structures.map((it) => ({ ...it, falls: undefined }));
  checkSoundSpeed({ ...setup, structures }, setup.fluidSetup?.plan as never);
  expect(input.warnings.map(({ message }) => message)).toEqual(expected);
});
