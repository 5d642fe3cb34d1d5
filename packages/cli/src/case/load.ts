import { basename, dirname, extname } from 'node:path';
import { CaseError, InputError, type Problem } from '../errors.ts';
import { findCase } from '../examples.ts';
import { readInput } from '../files/read.ts';
import { decodeText } from '../files/text.ts';
import { LIMITS } from '../limits.ts';
import { CaseFile } from './case-file.ts';
import { type Path, parseYaml } from './document.ts';
import { applySchema } from './issues.ts';
import { applyOverride } from './overrides.ts';
import { caseSchema } from './schema.ts';
import { withScope } from './scope.ts';
import { isMap } from './values.ts';

/** A path as `--set` takes it, with list items under their names. */
export function keyOf(raw: unknown, path: Path): string {
  let node = raw;
  const words = path.map((step) => {
    const isItem = Array.isArray(node);
    node = (node as Record<string, unknown> | undefined)?.[step];
    return isItem && isMap(node) && typeof node.name === 'string' && node.name !== '' ? node.name.slice(0, 60) : step;
  });
  return words.join('.');
}

const startsWith = (path: Path, start: Path): boolean => start.every((step, k) => String(step) === String(path[k]));
const lineOf = ({ place }: Problem): number => Number(/:(\d+):\d+$/.exec(place)?.[1] ?? 0);

/** Checks the text of a case that lies at `path`, after applying each `key=value` of `settings`. */
export function parseCase(text: string, path: string, settings: readonly string[] = []): CaseFile {
  const document = parseYaml(text, path);
  if (!isMap(document.value)) {
    throw new InputError(
      `${path} is not a case: it needs keys such as fluid or structures; start from "hydroflex init"`,
    );
  }
  let raw: Record<string, unknown> = { name: basename(path, extname(path)), ...document.value };
  const problems: Problem[] = [];
  const changes: { path: Path; place: string }[] = [];
  for (const setting of settings) {
    const place = `--set ${setting.slice(0, 100)}`;
    try {
      const changed = applyOverride(raw, setting);
      raw = changed.raw as typeof raw;
      changes.unshift({ path: changed.path, place });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push({ place, key: '', message: error.message });
    }
  }
  const problemAt = (at: Path, message: string): Problem => {
    const isUnknown = message.startsWith('unknown key');
    const change = changes.find((set) => startsWith(at, set.path) || (isUnknown && startsWith(set.path, at)));
    return { place: change?.place ?? document.locate(at), key: keyOf(raw, at), message };
  };
  const result = withScope({ directory: dirname(path), raw }, () => applySchema(caseSchema, raw));
  if ('data' in result && problems.length === 0) {
    return new CaseFile(result.data, path, (key, message) => problemAt(key === '' ? [] : key.split('.'), message));
  }
  const faults = 'faults' in result ? result.faults.slice(0, LIMITS.problems) : [];
  problems.push(...faults.map((fault) => problemAt(fault.path, fault.message)));
  throw new CaseError(problems.sort((a, b) => lineOf(a) - lineOf(b)));
}

/** Reads and checks a case file, or the example of that name. Throws `InputError`. */
export function loadCase(source: string, settings: readonly string[] = []): CaseFile {
  const path = findCase(source);
  return parseCase(decodeText(readInput(path, LIMITS.caseBytes), path), path, settings);
}
