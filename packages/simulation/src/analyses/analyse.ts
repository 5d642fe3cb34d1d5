import type { AnalysisOptions } from '../options.ts';
import type { Analysis } from './analysis.ts';
import { runDynamic } from './dynamic.ts';
import { runModal } from './modal.ts';
import { runStatic } from './static.ts';

const ANALYSES: Readonly<Record<AnalysisOptions['type'], Analysis>> = {
  dynamic: runDynamic,
  static: runStatic,
  modal: runModal,
};

/** Runs the analysis that the model's options name. */
export const analyse: Analysis = (model, outputs, control) =>
  ANALYSES[model.options.analysis.type](model, outputs, control);
