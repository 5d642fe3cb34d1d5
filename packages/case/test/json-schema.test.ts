import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { SLOSH } from '../../../test/scratch.ts';
import { schemaComment } from '../src/editor-schema.ts';
import { listExamples } from '../src/examples.ts';
import { applyOverride } from '../src/overrides.ts';
import { descriptionOf } from '../src/schema/descriptions.ts';
import { visitKeys } from '../src/schema/json-schema.ts';

const [, address] = /^# yaml-language-server: \$schema=(\S+)$/.exec(schemaComment('.'));
const schema = JSON.parse(readFileSync(fileURLToPath(address), 'utf8'));
const fits = new Ajv({ allowUnionTypes: true }).compile(schema);

test.each(listExamples())('an editor accepts $name', ({ file }) => {
  fits(parse(readFileSync(file, 'utf8'), { merge: true }));
  expect(fits.errors).toBeNull();
});

test.each([
  'fluid.spaceing=1',
  'fluid.spacing=null',
  'fluid.spacing=fine',
  'gravity=[0, -9.81]',
  'walls.tank.slip=full',
  'walls.tank.motion.translate.0={ tabel: a.csv }',
  'probes.floor.at=null',
  'structures.0={ name: plate }',
])('an editor marks %s', (setting) => {
  expect(fits(parse(SLOSH))).toBe(true);
  expect(fits(applyOverride(parse(SLOSH), setting).raw)).toBe(false);
});

test('every key has a description', () => {
  const bare = [];
  visitKeys(schema, (path) => descriptionOf(path) ?? bare.push(path.join('.')));
  expect(bare).toEqual([]);
});
