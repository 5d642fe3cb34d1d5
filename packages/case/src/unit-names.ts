// How people write units, and how mathjs does.

/** Units that mathjs lacks. */
export const EXTRA_UNITS: Readonly<Record<string, string>> = {
  knot: `${1852 / 3600} m/s`,
  mph: '1 mi/h',
  rpm: '6 deg/s',
  rev: '360 deg',
  ksi: '1000 psi',
  psf: '1 lbf/ft^2',
  pcf: '1 lb/ft^3',
  mH2O: '9806.65 Pa',
  inH2O: '249.08891 Pa',
  tf: '9806.65 N',
  slug: '1 lbf s^2/ft',
  St: '1 cm^2/s',
  cSt: '1 mm^2/s',
  cP: '1 mPa s',
};

/** The symbols in ordinary use. mathjs knows many more, such as `dam` and `drop`, which in a heading are just words. */
export const SYMBOLS: readonly string[] = [
  ...'m mm cm dm km um nm in ft yd mil s ms us ns min h rad mrad deg kg g tonne lb Hz kHz J kJ MJ'.split(' '),
  ...'Pa hPa kPa MPa GPa mPa bar mbar psi atm mmHg mmH2O cmH2O N daN kN MN mN lbf kgf kip'.split(' '),
  ...Object.keys(EXTRA_UNITS),
];

/** Short forms, whose case matters. */
const SHORT_FORMS = new Map(
  Object.entries({
    ...{ Nm: 'N m', kNm: 'kN m', MNm: 'MN m', Nmm: 'N mm', Ns: 'N s', Pas: 'Pa s', mPas: 'mPa s' },
    ...{ kn: 'knot', kt: 'knot', mWS: 'mH2O', mWC: 'mH2O', mmWS: 'mmH2O', mmWC: 'mmH2O', Grad: 'deg', GRAD: 'deg' },
    ...{ м: 'm', мм: 'mm', см: 'cm', мкм: 'um', с: 's', мс: 'ms', мин: 'min', град: 'deg', рад: 'rad' },
    ...{ Па: 'Pa', кПа: 'kPa', МПа: 'MPa', бар: 'bar', Н: 'N', кН: 'kN', кг: 'kg' },
    ...{ 米: 'm', 毫米: 'mm', 厘米: 'cm', 秒: 's', 毫秒: 'ms', 度: 'deg', 千帕: 'kPa', ミリ秒: 'ms' },
  }),
);

const whole = (entries: Record<string, string>): (readonly [RegExp, string])[] =>
  Object.entries(entries).map(([symbol, words]) => [new RegExp(`^(${words})$`), symbol]);

const PREFIXES = whole({ '': '', m: 'mill?i', c: '[cz]enti', d: 'de[cz]i', u: 'mi[ck]ro', h: 'he[ck]to' }).concat(
  whole({ k: '(k|ch|qu)ilo', M: 'mega', G: 'giga' }),
);

/** Words that take a prefix, in small letters and without accents, in the main languages of western Europe. */
const STEMS = Object.entries({
  m: 'met(?:er[sn]?|res?|ros?|ri)',
  s: 'se[ck]s?|se[ckg][ou]nd(?:s|e[snr]?|os?|i)?',
  rad: 'radian(?:s|t|ti|es|os)?',
  Pa: 'pascal(?:s|es)?',
  N: 'newtons?',
  J: 'joules?',
  bar: 'bar[sg]?',
  g: 'gram(?:s|m|mes?)?',
}).map(([symbol, words]) => [new RegExp(`^(.*?)(?:${words})$`), symbol] as const);

const WORDS = whole({
  deg: 'degs?|degrees?|degres?|grados?|gradi|graus?|graden|grader',
  rad: 'rads?',
  ms: 'msecs?|millis',
  us: 'usecs?',
  min: 'mins|minut(e[snr]?|os?|i)',
  h: 'hrs?|hours?|stunden?|heures?|horas?',
  in: 'inch(es)?|zoll|pouces?|pulgadas?',
  ft: 'foot|feet',
  um: 'microns?',
  mil: 'thou|mils',
  knot: 'knots?|kts|knoten|noeuds?|nudos?',
  'km/h': 'kph|kmh',
  rpm: 'rpm',
  rev: 'revs?|revolutions?',
  'rev/s': 'rps',
  tonne: 'tonnes?|tonnen',
  lb: 'lbs',
  kip: 'kips',
  psi: 'psig',
  Pa: 'pa',
  kPa: 'kpa',
  Hz: 'hertz',
});

/** Units with more than one size, and what to write in their place. */
const AMBIGUOUS: readonly (readonly [RegExp, string])[] = [
  [/^tons?$/i, 'a ton is 907, 1000 or 1016 kg; write t or tonne for 1000 kg, or use kg'],
  [/^tonf$/i, 'a ton is 907, 1000 or 1016 kg; write tf for the weight of 1000 kg, or use kN'],
  [/^(gal|gallons?)$/i, 'a gallon is 3.79 or 4.55 litres; use L or m^3'],
  [/^(cwt|hundredweights?)$/i, 'a hundredweight is 100 or 112 lb; use lb or kg'],
  [/^grads?$/, 'it is a degree in some languages, and 0.9 degrees in others; write deg'],
];

/** What units mean in a heading that is all in capitals. */
const IN_CAPITALS = new Map(
  's ms min m cm mm in ft m/s cm/s mm/s kg kN N/m kN/m MPa GPa psi ksi mbar lbf kJ Hz'
    .split(' ')
    .map((unit) => [unit.toUpperCase(), unit]),
);

const WORD = /\p{L}+(?:2O)?/gu;

function symbolOf(word: string): string {
  if (SYMBOLS.includes(word)) return word;
  const plain = word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const known = SHORT_FORMS.get(word) ?? WORDS.find(([words]) => words.test(plain))?.[1];
  if (known) return known;
  for (const [stem, symbol] of STEMS) {
    const start = stem.exec(plain)?.[1];
    const prefix = start === undefined ? undefined : PREFIXES.find(([words]) => words.test(start));
    if (prefix) return prefix[1] + symbol;
  }
  return word;
}

/** Raised digits become a power, and look-alike characters plain ones. */
export const plainSigns = (text: string): string =>
  text
    .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, '^$&')
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replaceAll('**', '^');

/** A unit in the symbols and the syntax of mathjs. */
export function spellUnit(unit: string): string {
  const text = plainSigns(unit).trim();
  return (IN_CAPITALS.get(text) ?? text)
    .replace(/^(U|tr|r)\/min$/, 'rpm')
    .replace(/^("|'')$/, 'in')
    .replace(/^'$/, 'ft')
    .replace(/\bmetric tons?\b/i, 'tonne')
    .replaceAll('μ', 'u')
    .replaceAll('°', 'deg')
    .replace(/\s+(per|pro|par|por)\s+/gi, '/')
    .replace(/\s+squared$/i, '^2')
    .replace(/cubic (\p{L}+)/iu, '$1^3')
    .replace(/square (\p{L}+)/iu, '$1^2')
    .replace(/(?<=[\p{L}\d])[-.·⋅*](?=\p{L})|(?<=\p{L})\.$/gu, ' ')
    .replace(/(?<=\p{L})(-?\d)(?![\dO])/gu, '^$1')
    .replace(WORD, symbolOf)
    .replace(/^1?\s*\/\s*(\w+)$/, '$1^-1')
    .trim();
}

export const wordsOfUnit = (unit: string): string[] => spellUnit(unit).match(WORD) ?? [];

/** Returns the reason why a unit is ambiguous, if it is. */
export const ambiguityOf = (unit: string): string | undefined =>
  wordsOfUnit(unit).flatMap((word) => AMBIGUOUS.find(([words]) => words.test(word))?.[1] ?? [])[0];

const ORDINARY = new Set([...SYMBOLS, 'grad', 'ton', 'tons'].map((symbol) => symbol.toLowerCase()));

/** Whether text is meant as a unit, although its case may be wrong. This does not start mathjs. */
export function looksLikeUnit(text: string): boolean {
  const factors = text.length > 50 ? [''] : spellUnit(text).split(/\s*\/\s*|\s+/);
  return factors.every((factor) => ORDINARY.has(factor.replace(/\^-?\d$/, '').toLowerCase()));
}
