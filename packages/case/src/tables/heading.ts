// The name and the unit in one cell of a header.
import { looksLikeUnit } from '../unit-names.ts';

/** What a table's header says of a column. */
export interface Heading {
  /** The whole cell; empty where the table has no header. */
  readonly title: string;
  /** The cell without its unit. */
  readonly name: string;
  readonly unit?: string;
}

const BRACKETED = /[[({<（【]([^[\](){}<>（）【】]*)[\])}>）】]/g;
/** This matches the word "in" before a unit, in several languages. */
const IN = '(?:in|en|em|i|w|v|в|units?:?)';
const INTRODUCED = new RegExp(String.raw`^(.*[,;]\s*)?(${IN}\s+)?`, 'i');
const SEPARATOR = new RegExp(String.raw`[\s_]+${IN}[\s_]+|\s*[/,:;=]\s*|[\s_.-]+|(?=°)`, 'gi');
const TIME_NAME = /^((elapsed|relative|rel\.?)[ _])?(time|zeit|temps|tiempo|tempo|tijd|tid|czas|время|时间|時間)$/i;

export const isTimeName = (name: string): boolean => /^t$/i.test(name) || TIME_NAME.test(name);

/** Alone, these are more often words or subscripts than units, as in `wave_h` and `level at foot`. */
const ALSO_WORDS = /^(g|h|foot|second|rev|st|cp|tf|atm|us|mil)$/i;

export const isSurelyUnit = (text: string): boolean => looksLikeUnit(text) && !ALSO_WORDS.test(text);

/** A unit without its brackets and its "in". */
export const bareUnit = (text: string): string =>
  text
    .replace(/^[[({<]\s*|\s*[\])}>]$/g, '')
    .replace(new RegExp(String.raw`^(${IN}\s+|/\s*(?=\p{L}))`, 'iu'), '')
    .trim();

function bracketedUnit(text: string): Omit<Heading, 'title'> | undefined {
  const groups = [...text.matchAll(BRACKETED)].map(({ 0: written, 1: inner }) => ({
    name: text.replace(written, ' ').replace(/\s+/g, ' ').trim(),
    unit: inner.trim().replace(INTRODUCED, ''),
    inner: inner.trim(),
    isLast: text.endsWith(written),
  }));
  const known = groups.findLast(({ unit }) => looksLikeUnit(unit));
  if (known) return { name: known.name, unit: known.unit };
  const last = groups.find(({ isLast }) => isLast);
  if (!last) return undefined;
  // `x(t)` is a function of time, and `[-]` a pure number.
  if (['t', '-', '', '1'].includes(last.inner)) return suffixedUnit(last.name) ?? { name: last.name };
  const unit = suffixedUnit(last.name)?.unit;
  return unit ? { name: text, unit } : { name: last.name, unit: last.inner };
}

/** The longest ending that is a unit, as in `lift in mm`, `speed_m_s` and `load_N_per_m`. */
function suffixedUnit(text: string): Omit<Heading, 'title'> | undefined {
  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    const [name, ending] = [text.slice(0, index), text.slice(index + separator.length)];
    const unit = ending.replace(/_(per_)?(?=s\d?$)|_per_/, '/').replaceAll('_', ' ');
    const isIntroduced = /[\p{L}/]/u.test(separator) || isTimeName(name);
    // In `z_min_mm` only the last word is the unit.
    if (name === '' || /^(min|in) \w/i.test(unit)) continue;
    if (isIntroduced ? looksLikeUnit(unit) : isSurelyUnit(unit)) return { name, unit };
  }
  return undefined;
}

/** Finds the unit in `lift [mm]`, `lift (mm) top`, `lift in millimetres`, `lift / mm`, `lift_mm` and their kin. */
export function parseHeading(title: string): Heading {
  const text = title.slice(0, 300);
  if (text.length > 1 && isSurelyUnit(text)) return { title, name: title, unit: text };
  return { title, name: title, ...(bracketedUnit(text) ?? suffixedUnit(text)) };
}

/** The units that free text mentions, apart from those of a figure such as "300 mm". */
export function unitsMentionedIn(text: string): string[] {
  const words = text
    .slice(0, 500)
    .replace(/(?<![\p{L}\d])\d+ ?[\p{L}°]+/gu, ' ')
    .split(/[^\p{L}°/^²³]+/u)
    .flatMap((word) => [word, ...word.split('/'), /\p{Ll}(\p{Lu}\p{L}+)$/u.exec(word)?.[1] ?? '']);
  return words.filter((word) => (word.length > 1 || word === '°') && !/^(in|us)$/i.test(word) && looksLikeUnit(word));
}

const SCALE = /(^|[\s[(_])[x×]\s?10|[*×/]\s?\d|10\s?(\^|\*\*|[⁻²³])|\b1e[-+]?\d|tenth|hundred|thousand|percent|%/i;
const UNKNOWN_UNIT = new RegExp(
  String.raw`\s${IN}\s+\S+$|/\s*\p{L}+$|[[{].*[\]}]|(mill?i|[cz]enti|kilo|mega|mi[ck]ro)\p{L}*|(mm|cm|kpa)$`,
  'iu',
);

/** Whether a name seems to hold a factor, as `lift x1000` does. */
export const scaleIn = (name: string): boolean => SCALE.test(name.slice(0, 300));

/** Whether a name has text where a unit would stand, as `lift in fathoms` has. */
export const mayHoldUnit = (name: string): boolean => UNKNOWN_UNIT.test(name.slice(0, 300));
