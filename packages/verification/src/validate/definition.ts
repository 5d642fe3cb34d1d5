import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseYaml } from '@hydroflex/case/document';
import { applySchema } from '@hydroflex/case/schema/issues';
import { byShape, formatOne, name, namedList, positive, quantity } from '@hydroflex/case/schema/values';
import { CaseError, InputError } from '@hydroflex/common/errors';
import { installation } from '@hydroflex/common/installation';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import { suggest } from '@hydroflex/common/suggest';
import { decodeText } from '@hydroflex/common/text';
import { z } from 'zod';
import { REFERENCES } from './references.ts';

const DEFINITION_FILE = 'validation.yaml';

const settings = z.record(z.string(), z.unknown()).default({});

const run = z.strictObject({
  name,
  only: z.enum(['coarse', 'full']).optional(),
  case: z.string().optional(),
  set: settings,
  stepFactor: positive().optional(),
});

const percentage = z.string().regex(/^\d+(\.\d+)? ?%$/, 'must be a number, or a percentage such as 2%');
const absolute = positive();
const tolerance = byShape([percentage, absolute], (value) => (typeof value === 'string' ? percentage : absolute));

const reference = z.enum(REFERENCES).optional();

const figure = z
  .strictObject({
    title: name,
    unit: z.string().default(''),
    scale: positive().default(1),
    measure: z.string().optional(),
    column: z.string().optional(),
    take: z.enum(['last', 'min', 'max', 'mean', 'range']).default('last'),
    from: quantity('time').optional(),
    to: quantity('time').optional(),
    expected: quantity().optional(),
    within: tolerance.optional(),
    atMost: quantity().optional(),
    atLeast: quantity().optional(),
    falling: z.boolean().optional(),
    changesAtMost: tolerance.optional(),
    runs: z.array(name).optional(),
    over: name.optional(),
    needs: z.string().optional(),
    reference,
    guard: z.boolean().optional(),
    knownMiss: z
      .strictObject({ cause: z.string().trim().min(1, 'must say why the target is missed'), within: tolerance })
      .optional(),
  })
  .refine((it) => (it.measure === undefined) !== (it.column === undefined), 'needs either measure or column')
  .refine((it) => it.within === undefined || it.expected !== undefined, 'has "within" but no "expected"')
  .refine(
    (it) =>
      !it.knownMiss ||
      it.falling ||
      [it.within, it.atMost, it.atLeast, it.changesAtMost].some((target) => target !== undefined),
    'has "knownMiss" but no target to miss',
  );

const schema = z
  .strictObject({
    format: formatOne,
    title: name,
    description: z.string(),
    source: z.string(),
    reference,
    case: z.string().default('case.yaml'),
    set: settings,
    runs: namedList(run).default([{ name: 'as given', set: {} }]),
    figures: z.array(figure).min(1),
  })
  .superRefine(({ runs, figures }, context) => {
    const names = runs.map((it) => it.name);
    figures.forEach((it, index) => {
      for (const wrong of [it.runs ?? [], it.over ?? []].flat().filter((given) => !names.includes(given))) {
        context.addIssue({
          code: 'custom',
          path: ['figures', index, wrong === it.over ? 'over' : 'runs'],
          message: `there is no run "${wrong}"; ${suggest(wrong, names)}`,
        });
      }
    });
  });

export type RunDefinition = z.output<typeof run>;
export type FigureDefinition = z.output<typeof figure>;

/** A folder's validation.yaml. docs/how-to/add-a-validation-case.md describes it. */
export type Definition = z.output<typeof schema> & { readonly name: string; readonly folder: string };

function readDefinition(folder: string): Definition {
  const path = join(folder, DEFINITION_FILE);
  const document = parseYaml(decodeText(readInput(path, LIMITS.caseBytes), path), path);
  const result = applySchema(schema, document.value);
  if ('data' in result) {
    const { data } = result;
    const figures = data.figures.map((it) => ({ ...it, reference: it.reference ?? data.reference }));
    return { ...data, figures, name: basename(resolve(folder)), folder };
  }
  throw new CaseError(
    result.faults.map(({ path: at, message }) => ({ place: document.locate(at), key: at.join('.'), message })),
  );
}

/** Finds the cases with these names or in these folders. Without names, it returns all the installed cases. */
export function findDefinitions(names: readonly string[]): Definition[] {
  const root = join(installation.root, 'validation');
  const holdsOne = (folder: string): boolean => existsSync(join(folder, DEFINITION_FILE));
  const installed = readdirSync(root).filter((entry) => holdsOne(join(root, entry)));
  return [...new Set(names.length > 0 ? names : installed.sort())].map((wanted) => {
    if (installed.includes(wanted)) return readDefinition(join(root, wanted));
    if (holdsOne(wanted)) return readDefinition(wanted);
    throw new InputError(`there is no validation case "${wanted}"; ${suggest(wanted, installed, 'the cases')}`);
  });
}

export const runsOf = ({ runs }: Definition, full: boolean): RunDefinition[] =>
  runs.filter(({ only }) => only !== (full ? 'coarse' : 'full'));
