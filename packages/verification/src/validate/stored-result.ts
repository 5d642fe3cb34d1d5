import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { InputError } from '@hydroflex/common/errors';
import { safeName } from '@hydroflex/common/escape';
import { writeText } from '@hydroflex/common/write';
import { z } from 'zod';
import type { Definition } from './definition.ts';
import { REFERENCES } from './references.ts';
import { STATUSES } from './verdict.ts';

const SUFFIX = '.result.json';

const text = z.string();
const reference = z.enum(REFERENCES).optional();

const verdict = z.object({
  figure: text,
  run: text,
  result: text,
  target: text,
  status: z.enum(STATUSES),
  reference,
  isGuard: z.boolean().optional(),
  isKnown: z.boolean().optional(),
  cause: text.optional(),
});

const schema = z.object({
  format: z.literal([1, 2]),
  title: text,
  description: text,
  source: text,
  reference,
  command: text,
  verdicts: z.array(verdict),
  pictures: z.array(z.object({ title: text, file: text })),
});

/** All that a page shows of one case, kept beside its plots so that the page can be made again without running it. */
export type StoredResult = z.output<typeof schema>;
type StoredVerdict = z.output<typeof verdict>;

/** The folder that holds a page's results and plots. */
export const folderOf = (page: string): string => join(dirname(page), basename(page, extname(page)));

/** The part of a stored result that comes from validation.yaml alone. */
export const headOf = ({
  title,
  description,
  source,
  reference,
}: Definition): Omit<StoredResult, 'command' | 'verdicts' | 'pictures'> => ({
  format: 2,
  title,
  description: description.trim(),
  source: source.trim(),
  reference,
});

/** Format 1 has no guards, and stores the count of lost particles as a target. */
const withGuard = (it: StoredVerdict): StoredVerdict =>
  it.figure === 'particles lost' ? { ...it, isGuard: true, status: it.status === 'pass' ? 'held' : it.status } : it;

function readResult(path: string): StoredResult {
  try {
    const result = schema.parse(JSON.parse(readFileSync(path, 'utf8')));
    return result.format === 1 ? { ...result, verdicts: result.verdicts.map(withGuard) } : result;
  } catch {
    throw new InputError(`${path} is not a stored result of this version; remove it, and publish its case again`);
  }
}

/** The results that are stored for a page, by the names of their cases. */
export function readStoredResults(page: string): Map<string, StoredResult> {
  const files = readdirSync(folderOf(page)).filter((file) => file.endsWith(SUFFIX));
  return new Map(files.sort().map((file) => [basename(file, SUFFIX), readResult(join(folderOf(page), file))]));
}

export function storeResult(page: string, name: string, result: StoredResult): void {
  writeText(join(folderOf(page), `${safeName(name)}${SUFFIX}`), `${JSON.stringify(schema.parse(result), null, 2)}\n`);
}
