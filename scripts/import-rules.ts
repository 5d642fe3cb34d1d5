import { posix } from 'node:path';
import ts from 'typescript';

type Access = 'values' | 'types';

/** What each package may take from the others. */
const ALLOWED: Readonly<Record<string, Readonly<Record<string, Access>>>> = {
  geometry: {},
  coupler: {},
  viewer: {},
  'fluid-mps': { geometry: 'values', coupler: 'types' },
  'shell-fem': { geometry: 'values', coupler: 'types' },
  'rigid-body': { geometry: 'values', coupler: 'types' },
  cli: {
    geometry: 'values',
    coupler: 'values',
    'fluid-mps': 'values',
    'shell-fem': 'values',
    'rigid-body': 'values',
    viewer: 'values',
  },
};

interface Import {
  readonly specifier: ts.Node | undefined;
  readonly access: Access;
}

function importAt(node: ts.Node): Import | undefined {
  if (ts.isImportDeclaration(node)) {
    return { specifier: node.moduleSpecifier, access: node.importClause?.isTypeOnly ? 'types' : 'values' };
  }
  if (ts.isExportDeclaration(node)) {
    return { specifier: node.moduleSpecifier, access: node.isTypeOnly ? 'types' : 'values' };
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return { specifier: node.argument.literal, access: 'types' };
  }
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return { specifier: node.arguments[0], access: 'values' };
  }
  return undefined;
}

function objection(path: string, specifier: string, access: Access): string | undefined {
  const owner = path.split('/')[1];
  if (specifier.startsWith('.')) {
    const [, other, folder] = posix.join(path, '..', specifier).split('/');
    // AssemblyScript knows no workspace names, so kernels reach each other by their paths.
    const sharesKernels =
      path.split('/')[2] === 'kernels' && folder === 'kernels' && ALLOWED[owner]?.[other] === 'values';
    const inside = other === owner || sharesKernels;
    return inside ? undefined : `${specifier} lies outside ${owner}; import a package by its name`;
  }
  const target = /^(?:@hydroflex|hydroflex)\/([^/]+)/.exec(specifier)?.[1];
  if (target === undefined) return undefined;
  const allowed = ALLOWED[owner]?.[target];
  if (allowed === undefined) return `${owner} may not import ${target}`;
  return allowed === 'types' && access === 'values' ? `${owner} may use only "import type" on ${target}` : undefined;
}

/** The imports that point the wrong way in a file at `packages/<name>/…`, each as `path:line: reason`. */
export function wrongImports(path: string, text: string): string[] {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    const { specifier, access = 'values' } = importAt(node) ?? {};
    const reason = specifier && ts.isStringLiteralLike(specifier) && objection(path, specifier.text, access);
    if (reason) found.push(`${path}:${source.getLineAndCharacterOfPosition(specifier.end).line + 1}: ${reason}`);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}
