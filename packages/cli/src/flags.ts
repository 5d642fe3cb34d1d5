import { LIMITS } from '@hydroflex/common/limits';
import { InvalidArgumentError, Option } from 'commander';

/** Gathers the values of a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const setOption = (): Option =>
  new Option('--set <key=value>', 'change a key of the case, such as fluid.spacing=0.02 (repeatable)').argParser(
    collect,
  );

/** Parses the value of a flag. */
export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

export const numberBetween =
  (least: number, most: number) =>
  (text: string): number => {
    if (Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };

export const threadsOption = (): Option =>
  new Option('--threads <n>', 'threads for the fluid (default: all cores)').argParser(wholeNumber(1, LIMITS.threads));

export const pagePortOption = (): Option =>
  new Option('--port <n>', "the page's port on this machine (default: a free one)").argParser(wholeNumber(0, 65535));
