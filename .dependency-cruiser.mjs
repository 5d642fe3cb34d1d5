// The rules for imports. `npm run lint` checks them, and docs/architecture.md gives the reasons.

/** A package may import only from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['verification'],
  ['hydroflex'],
  ['report'],
  ['case'],
  ['simulation'],
  ['results', 'mpi'],
  ['fluid-mps', 'shell-fem', 'rigid-body'],
  ['coupler', 'geometry', 'common', 'viewer'],
];

const anyOf = (packages) => `^packages/(${packages.join('|')})/`;
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-loop', {}, { circular: true }),
    rule('resolves', {}, { couldNotResolve: true }),
    rule('every-package-has-a-layer', { path: '^packages/', pathNot: anyOf(LAYERS.flat()) }, {}),
    ...LAYERS.map((row, index) =>
      rule(
        'imports-run-down',
        { path: anyOf(row) },
        { path: anyOf(LAYERS.slice(0, index + 1).flat()), pathNot: '^packages/$1/' },
      ),
    ),
    rule('report-reads-only-the-folder', { path: anyOf(['report']) }, { path: anyOf(['case', 'simulation']) }),
    rule(
      'solvers-know-only-the-contract',
      { path: anyOf(['fluid-mps', 'shell-fem', 'rigid-body']) },
      { path: anyOf(['coupler']), dependencyTypesNot: ['type-only'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'types', 'default'],
      extensions: ['.ts', '.js', '.d.ts'],
    },
  },
};
