// The reports in api/ can be updated. This list of what release 0.1.0 exported never changes.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { publicEntries, ROOT } from '../../scripts/entries.ts';
import released from './exports-0.1.0.json' with { type: 'json' };

const sources = new Map(publicEntries().map(({ name, source }) => [name, join(ROOT, source)]));
const program = ts.createProgram([...sources.values()], {
  module: ts.ModuleKind.Preserve,
  allowImportingTsExtensions: true,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

function exportedTypes(source: string) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)));
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  // A name that leads nowhere has all flags set, and no declaration.
  const isType = ({ flags, declarations }) => declarations && flags & ts.SymbolFlags.Type;
  return exported.filter((symbol) => isType(target(symbol))).map(({ name }) => name);
}

test.each(Object.entries(released))('hydroflex/%s exports every name of 0.1.0', async (name, { values, types }) => {
  const [module, declared] = [await import(sources.get(name)), exportedTypes(sources.get(name))];
  expect(values.filter((value) => module[value] === undefined)).toEqual([]);
  expect(types.filter((type) => !declared.includes(type))).toEqual([]);
});
