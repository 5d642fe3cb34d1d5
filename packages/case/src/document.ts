import { CaseError, InputError, messageOf, type Problem } from '@hydroflex/common/errors';
import { LIMITS } from '@hydroflex/common/limits';
import {
  type Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  Parser,
  parseDocument,
  stringify,
  visit,
} from 'yaml';
import { commasInList, commasInMap, type Finding } from './decimal-commas.ts';

export type Path = readonly (string | number)[];

/** Parsed YAML or JSON that still knows where each key stood. */
export interface SourceDocument {
  readonly value: unknown;
  /** `file:line:column` of a key, or of the nearest key above it that was written. */
  locate(path: Path): string;
  /** These warnings are about text that can be read, but may be a typing mistake. */
  readonly doubts?: readonly Problem[];
}

/** Measures the nesting on the parser's own stack, before the recursive stages can overflow the call stack. */
function isTooDeep(text: string): boolean {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > LIMITS.yamlDepth + 2) return true;
  }
  return false;
}

const REMEDIES: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  MULTIPLE_DOCS: 'a file holds one case; remove the "---" and what follows it',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation, and put quotes around a value that holds ": "',
  BAD_DQ_ESCAPE: 'write a path with / or in single quotes',
};

/** Finds repeated keys, decimal commas and too many aliases. The library's own search for repeats is quadratic. */
function findingsOf(document: Document): Finding[] {
  const faults: Finding[] = [];
  let aliases = 0;
  visit(document, {
    Alias: (_, alias): void => {
      if (++aliases === LIMITS.yamlAliases + 1)
        faults.push([alias.range?.[0] ?? 0, `more than ${LIMITS.yamlAliases} aliases`]);
    },
    Seq: (_, list, path): void => {
      faults.push(...commasInList(list, path.at(-1)).slice(0, 3));
    },
    Map: (_, map): void => {
      faults.push(...commasInMap(map).slice(0, 3));
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        const offset = (isNode(key) ? key : map).range?.[0] ?? 0;
        if (!isScalar(key)) faults.push([offset, 'a key must be a word; put quotes around a value that holds ": "']);
        else if (seen.has(key.value)) faults.push([offset, `the key "${key.value}" is given twice; remove one`]);
        else seen.add(key.value);
      }
    },
  });
  return faults;
}

function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (!isCollection(node)) break;
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    offset = ((pair?.key ?? node) as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}

export function parseYaml(text: string, name: string): SourceDocument {
  const refuse = (message: string): CaseError => new CaseError([{ place: name, key: '', message }]);
  if (isTooDeep(text))
    throw refuse(`is nested more than ${LIMITS.yamlDepth} deep; look for a bracket that is not closed`);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const placeAt = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `${name}:${line}:${col}`;
  };
  // A tab causes further errors in all the text that follows it.
  const tabs = document.errors.filter(({ code }) => code === 'TAB_AS_INDENT');
  const syntax = (tabs.length > 0 ? tabs : document.errors).map(
    ({ pos, code, message }): Finding => [pos[0], `not valid YAML: ${REMEDIES[code] ?? message}`],
  );
  const findings = syntax.length > 0 ? syntax.slice(0, 5) : findingsOf(document);
  const [faults, doubts] = [false, true].map((wanted) =>
    findings.flatMap(([offset, message, isDoubt = false]) =>
      isDoubt === wanted ? { place: placeAt(offset), key: '', message } : [],
    ),
  );
  if (faults.length > 0) throw new CaseError(faults);
  try {
    return {
      value: document.toJS({ maxAliasCount: LIMITS.yamlAliases }),
      locate: (path) => placeAt(offsetOf(document, path)),
      doubts,
    };
  } catch (error) {
    if (/alias count/.test(messageOf(error)))
      throw refuse(`has aliases that expand to more than ${LIMITS.yamlAliases} copies; write the values out`);
    throw refuse(`not valid YAML: ${messageOf(error)}`);
  }
}

/** A program's value as one line of YAML. JSON would turn NaN into null, and so hide it from the checks. */
export function toYaml(value: unknown, name: string): string {
  try {
    const style = { collectionStyle: 'flow', defaultStringType: 'QUOTE_DOUBLE', doubleQuotedAsJSON: true } as const;
    return stringify(value, { ...style, lineWidth: 0, aliasDuplicateObjects: false }).trimEnd();
  } catch {
    throw new InputError(
      `${name} may hold only numbers, text, lists and plain objects; write a function of time as text, such as "0.1 * t"`,
    );
  }
}
