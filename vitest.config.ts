import { configDefaults, defineConfig } from 'vitest/config';
import { noSkippedTests } from './scripts/no-skipped-tests.ts';

const TESTS = '{packages/*/,}test/**';
/** A file that mocks a module needs its own copy of every module. */
const MOCKED = `${TESTS}/*.mocked.test.ts`;

/** The tests that need Node and npm alone. */
export default defineConfig({
  test: {
    reporters: ['default', noSkippedTests()],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        // The files of a worker share their modules, which would otherwise be loaded anew for each.
        test: {
          name: 'shared',
          isolate: false,
          include: [`${TESTS}/*.test.ts`],
          exclude: [...configDefaults.exclude, '**/*.ci.test.ts', MOCKED],
        },
      },
      { extends: true, test: { name: 'mocked', include: [MOCKED] } },
    ],
  },
});
