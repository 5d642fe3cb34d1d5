import type { MeasuredRun, Measures } from '../measuring.ts';

interface Plate {
  readonly thickness: number;
  readonly material: { readonly young: number; readonly poisson: number };
  readonly loads: readonly { readonly pressure: number }[];
}

export default function measure(run: MeasuredRun): Measures {
  const [{ thickness, material, loads }] = run.summary.case.structures as unknown as Plate[];
  const rigidity = (material.young * thickness ** 3) / (12 * (1 - material.poisson ** 2));
  const exact = (0.00126532 * loads[0].pressure) / rigidity;
  return { figures: { ratio: run.valueAt(run.series('centre.z'), 1) / exact } };
}
