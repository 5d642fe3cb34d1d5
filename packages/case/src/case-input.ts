export type { CaseInput } from '../generated/case-input.ts';
