import { defineConfig } from 'vitest/config';
import { noSkippedTests } from './scripts/no-skipped-tests.ts';

/** The tests that need the Debian packages of .ci/run, a browser, or minutes. */
export default defineConfig({
  test: {
    include: ['{packages/*/,}test/**/*.ci.test.ts'],
    reporters: ['verbose', noSkippedTests()],
    // A simulation takes every core by itself.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
