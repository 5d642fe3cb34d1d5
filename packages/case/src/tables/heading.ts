/** What a table's header says of a column. */
export interface Heading {
  /** The whole cell; empty where the table has no header. */
  readonly title: string;
  /** The cell without its unit. */
  readonly name: string;
  readonly unit?: string;
}

const COMMON_UNIT = /^([mcuµk]?m|[muµ]?s|sec|min|deg|°|rad|[kM]?Pa|m?bar|psi|[kM]?N|k?J|[mc]?m\/s|in|ft)$/i;

export const isCommonUnit = (text: string): boolean => COMMON_UNIT.test(text);

/** Finds the unit in `lift [mm]`, `lift (mm)`, `lift in mm`, `lift / mm` and `lift_mm`. */
export function parseHeading(title: string): Heading {
  const text = title.slice(0, 200);
  const bracketed = /^(.*)[[(]([^[\]()]*)[\])]$/.exec(text);
  if (bracketed) {
    const [name, unit] = [bracketed[1].trim(), bracketed[2].trim()];
    // `x(t)` is a function of time, and `[-]` a pure number.
    return ['t', '-', ''].includes(unit) ? { title, name } : { title, name, unit };
  }
  const suffixed = /^(.+?)(?: in |\s*\/\s*|_|,? )([^\s_]+)$/.exec(text);
  return suffixed && COMMON_UNIT.test(suffixed[2])
    ? { title, name: suffixed[1], unit: suffixed[2] }
    : { title, name: title };
}
