// Runs before anything is installed or built, because on another Node the bundler fails with an obscure error.
import { readFileSync } from 'node:fs';

const range = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).engines.node;
const [major, minor] = process.versions.node.split('.').map(Number);

// Each alternative of the range is `^major.minor.0` or `>=major.minor.0`.
const isSupported = [...range.matchAll(/(\^|>=)(\d+)\.(\d+)/g)].some(
  ([, operator, leastMajor, leastMinor]) =>
    (major === Number(leastMajor) && minor >= Number(leastMinor)) || (operator === '>=' && major > Number(leastMajor)),
);
if (!isSupported) {
  console.error(`error: hydroflex needs Node ${range}, and this is ${process.versions.node}; install a later one`);
  process.exit(1);
}
