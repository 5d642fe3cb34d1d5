import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installation } from '@hydroflex/common/installation';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../../test/scratch.ts';
import { findDefinitions } from '../src/validate/definition.ts';
import { textsOf } from '../src/validate/markdown.ts';
import { refreshed, refreshPage } from '../src/validate/refresh.ts';
import { readStoredResults } from '../src/validate/stored-result.ts';

describe('the published results', () => {
  const page = join(installation.root, 'docs/validation.md');
  const advice = 'run: hydroflex validate --refresh docs/validation.md';

  test('have a class for every case', () =>
    expect(findDefinitions([]).flatMap((it) => (it.reference ? [] : it.name))).toEqual([]));

  test.each([...readStoredResults(page)])('have the targets and words of %s', (name, stored) =>
    expect(stored, advice).toEqual(refreshed(stored, findDefinitions([name])[0])),
  );

  test('are what the page and the README show', () => {
    for (const [path, text] of textsOf(page))
      expect(readFileSync(path, 'utf8') === text, `${path}: ${advice}`).toBe(true);
    expect(readFileSync(join(installation.root, 'README.md'), 'utf8')).toContain('begin digest of docs/validation.md');
  });
});

describe('refreshing a result of format 1', () => {
  function refresh(within: string, runs = '{ name: a }') {
    const row = (figure: string, result: string, target: string, status: string) => ({
      figure,
      run: 'a',
      result,
      target,
      status,
    });
    const verdicts = [
      row('rise', '4.9 (-51.00%)', '10 ± 5%', 'MISS'),
      row('reach', '12.9 (+29.00%)', '10 ± 5%', 'MISS'),
      row('noise', '1', '≤ 2', 'pass'),
      row('particles lost', '0', '≤ 0', 'pass'),
    ];
    const folder = scratch({
      'README.md': 'Before\n<!-- begin digest of manual/page.md -->\nstale\n<!-- end digest -->\nAfter\n',
      'manual/page/gate.result.json': JSON.stringify({
        format: 1,
        title: 'Gate',
        description: '',
        source: '',
        command: '',
        verdicts,
        pictures: [],
      }),
      'gate/validation.yaml': `{ format: 1, title: Gate, description: d, source: s, reference: measured, runs: [${runs}], figures: [
        { title: reach, measure: x, expected: 10, within: 5% }, { title: rise, measure: z, expected: 10, within: ${within} },
        { title: noise, measure: n, atMost: 2, reference: another-code }, { title: particles lost, measure: escapedParticles, atMost: 0 }] }`,
    });
    refreshPage(join(folder, 'manual/page.md'), findDefinitions([join(folder, 'gate')]));
    return readFileSync(join(folder, 'README.md'), 'utf8');
  }

  test('counts targets by class, without guards, and finds the largest miss', () => {
    const readme = refresh('5%');
    expect(readme).toContain('| measurement | 1 | 0 | 2 |\n| another code | 0 | 1 | 0 |\n| all | 1 | 1 | 2 |');
    expect(readme).toMatch(/^Before.*\(manual\/page.md#gate\): rise is 4.9 \(-51.00%\).*After\n$/s);
    expect(readme).not.toContain('stale');
  });

  test('refuses a widened target and a dropped run', () => {
    expect(() => refresh('60%')).toThrow(/"rise".*run the case again/);
    expect(() => refresh('5%', '{ name: b }')).toThrow(/run "a"/);
  });

  test('tells of targets that have not run', () =>
    expect(refresh('5%', '{ name: a }, { name: b }')).toContain('leave out 3 targets without a result'));
});
