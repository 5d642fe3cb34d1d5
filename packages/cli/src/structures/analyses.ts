import type { Analysis } from '../run/analysis.ts';

/** The analyses that structures run on their own, by `analysis.type`. */
export const structureAnalyses: Readonly<Record<string, Analysis>> = {};
