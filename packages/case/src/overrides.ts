import { InputError, type Problem } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import { suggest } from '@hydroflex/common/suggest';
import { type Path, parseYaml, toYaml } from './document.ts';
import { isMap, show } from './schema/values.ts';

const nameOf = (item: unknown): string | undefined =>
  isMap(item) && item.name != null ? String(item.name) : undefined;

/** Returns the item that the first of `words` name, and how many words that took, since a name may hold dots. */
function findItem(list: readonly unknown[], words: readonly string[]): [index: number, taken: number] {
  for (let taken = words.length; taken > 0; taken--) {
    const index = list.findIndex((item) => nameOf(item) === words.slice(0, taken).join('.'));
    if (index >= 0) return [index, taken];
  }
  if (/^\d+$/.test(words[0]) && Number(words[0]) <= list.length) return [Number(words[0]), 1];
  const choices = list.map((item, index) => nameOf(item) ?? String(index));
  throw new InputError(`the list has no item "${words[0]}"; ${suggest(words[0], choices, 'its items')}`);
}

/** Copies along the path, because YAML aliases share their nodes. Appends the steps that it takes to `path`. */
function withValue(node: unknown, words: readonly string[], value: unknown, path: (string | number)[]): unknown {
  if (words.length === 0) return value;
  const parent = node ?? (words[0] === '0' ? [] : {});
  if (Array.isArray(parent)) {
    const [index, taken] = findItem(parent, words);
    path.push(index);
    const item = withValue(parent[index], words.slice(taken), value, path);
    return item === null ? parent.toSpliced(index, 1) : parent.toSpliced(index, 1, item);
  }
  if (!isMap(parent)) throw new InputError(`"${path.at(-1)}" is ${show(parent)}, and has no key "${words[0]}"`);
  path.push(words[0]);
  const entries = new Map(Object.entries(parent));
  const child = withValue(entries.get(words[0]), words.slice(1), value, path);
  if (child === null) entries.delete(words[0]);
  else entries.set(words[0], child);
  return Object.fromEntries(entries);
}

/** Applies one `key=value` of `--set`, and returns the path that it changed. The value `null` removes the key. */
export function applyOverride(raw: unknown, setting: string): { raw: unknown; path: Path; doubts: readonly Problem[] } {
  const [, key, text] = /^([^=]+)=(.+)$/s.exec(setting) ?? [];
  const words = key
    ?.trim()
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.') ?? [''];
  if (words.includes('') || words.length > LIMITS.yamlDepth) {
    throw new InputError('write a dotted path, "=" and a value, such as fluid.spacing=0.02');
  }
  // An expression's "? :" would read as a YAML map.
  const { value, doubts = [] } = /^[^"'[{].*\?.*:/s.test(text.trim()) ? { value: text } : parseYaml(text, 'the value');
  const path: (string | number)[] = [];
  return { raw: withValue(raw, words, value, path), path, doubts };
}

/** The `key=value` settings for a program's values. An undefined value changes nothing. */
export const settingsOf = (values: Readonly<Record<string, unknown>>): string[] =>
  Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${toYaml(value, key)}`));
