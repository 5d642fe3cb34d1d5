import { basename, dirname, extname, resolve } from 'node:path';
import { CaseError, InputError, type Problem } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { readInput } from '@hydroflex/common/read';
import { decodeText } from '@hydroflex/common/text';
import { CaseFile } from './case-file.ts';
import { type Path, parseYaml, type SourceDocument, toYaml } from './document.ts';
import { findCase } from './examples.ts';
import { applyOverride } from './overrides.ts';
import { caseSchema } from './schema/case.ts';
import { applySchema } from './schema/issues.ts';
import { withScope } from './schema/scope.ts';
import { isMap } from './schema/values.ts';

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

/** A case that has been parsed, but not checked. The files that it names are relative to `path`. */
export interface CaseDocument extends SourceDocument {
  readonly path: string;
}

/** Checks a case against the schema, after applying each `key=value` of `settings`. Throws `InputError`. */
export function checkCase(document: CaseDocument, settings: readonly string[] = []): CaseFile {
  const { path } = document;
  if (!isMap(document.value)) {
    throw new InputError(
      `${path} is not a case: it needs keys such as fluid or structures; start from "hydroflex init"`,
    );
  }
  let raw: Record<string, unknown> = { name: basename(path, extname(path)), ...document.value };
  const problems: Problem[] = [];
  const doubts = [...(document.doubts ?? [])];
  const changes: { path: Path; place: string }[] = [];
  for (const setting of settings) {
    const place = `--set ${setting.slice(0, 100)}`;
    try {
      const changed = applyOverride(raw, setting);
      raw = changed.raw as typeof raw;
      doubts.push(...changed.doubts.map((doubt) => ({ ...doubt, place })));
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
    const input = new CaseFile(result.data, path, (key, message) =>
      problemAt(key === '' ? [] : key.split('.'), message),
    );
    input.warnings.push(...doubts);
    return input;
  }
  const faults = 'faults' in result ? result.faults.slice(0, LIMITS.problems) : [];
  problems.push(...faults.map((fault) => problemAt(fault.path, fault.message)));
  throw new CaseError(problems.sort((a, b) => lineOf(a) - lineOf(b)));
}

/** Parses a case file, or the example of that name. */
export function documentOfFile(source: string): CaseDocument {
  const path = findCase(source);
  return { ...parseYaml(decodeText(readInput(path, LIMITS.caseBytes), path), path), path };
}

/** Takes an object for a case file in the working directory. It passes through YAML, and so meets the same limits. */
export function documentOfObject(given: object): CaseDocument {
  const { value } = parseYaml(toYaml(given, 'the case'), 'the case');
  return { value, locate: () => '', path: resolve('case.yaml') };
}

/** Checks the text of a case that lies at `path`. */
export const parseCase = (text: string, path: string, settings?: readonly string[]): CaseFile =>
  checkCase({ ...parseYaml(text, path), path }, settings);

/** Reads and checks a case file, or the example of that name. */
export const readCase = (source: string, settings?: readonly string[]): CaseFile =>
  checkCase(documentOfFile(source), settings);
