import { type Command, InvalidArgumentError, Option } from 'commander';

/**
 * Adds one command to the program. Its action imports what it needs when it is called, so that no command pays for
 * another's start. An action that throws `InputError` exits with 2, and any other with 1.
 */
export type CommandDefinition = (program: Command) => void;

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
