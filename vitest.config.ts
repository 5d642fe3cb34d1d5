import { configDefaults, defineConfig } from 'vitest/config';
import { noSkippedTests } from './scripts/no-skipped-tests.ts';

/** The tests that need Node and npm alone. */
export default defineConfig({
  test: {
    include: ['{packages/*/,}test/**/*.test.ts'],
    exclude: [...configDefaults.exclude, '**/*.ci.test.ts'],
    reporters: ['default', noSkippedTests()],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
