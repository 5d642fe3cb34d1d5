import type { Reporter } from 'vitest/node';

/** Fails a run in which a test was skipped, unless the run was narrowed to a name on purpose. */
export function noSkippedTests(): Reporter {
  let narrowed = false;
  return {
    onInit(vitest): void {
      narrowed = vitest.config.testNamePattern !== undefined;
    },
    onTestRunEnd(modules): void {
      if (narrowed) return;
      for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
        console.error(`Skipped, which counts as failed: ${test.module.relativeModuleId} > ${test.fullName}`);
        process.exitCode = 1;
      }
    },
  };
}
