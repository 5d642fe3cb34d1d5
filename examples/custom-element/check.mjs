import { checkElement } from 'hydroflex/shell-fem';
import fabric from './fabric.mjs';

for (const { name, passed, detail } of checkElement(fabric)) {
  console.log(passed ? 'pass' : 'FAIL', `${name}: ${detail}`);
  if (!passed) process.exitCode = 1;
}
