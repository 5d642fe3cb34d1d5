import { type MeasuredRun, type Measures, mean } from '../measuring.ts';

const DEGREES = [0, 15, 30, 45, 60, 75, 90];

export default function measure(run: MeasuredRun): Measures {
  const hoop = DEGREES.map((degrees) => {
    const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const membrane = (component: string): number =>
      mean(
        ['top', 'bottom'].map((face) =>
          mean(run.between(run.series(`${face}${degrees}.${component}`), 0.75, 1.5).value),
        ),
      );
    return s * s * membrane('xx') + c * c * membrane('yy') - 2 * c * s * membrane('xy');
  });
  return { figures: { least: Math.min(...hoop), greatest: Math.max(...hoop) } };
}
