/** Text that stays text in XML and HTML, in an element or an attribute. */
export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A CSV heading that stays on its line, and that a spreadsheet does not take for a formula. */
export function escapeCsv(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, ' ').replace(/(^|;)(\s*[=+\-@])/g, "$1'$2");
  return /[",;]/.test(plain) ? `"${plain.replaceAll('"', '""')}"` : plain;
}

/** A file name for any name: valid on every system, and never a path or a hidden file. */
export function safeName(name: string): string {
  const letters = name.normalize('NFC').replace(/[^\p{L}\p{N}_ .-]|\.{2,}|^[ .-]|[ .]$/gu, '_');
  const short = [...letters].slice(0, 50).join('');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|^$/i.test(short) ? `_${short}` : short;
}

/** A safe file name for each name, different from the others even where letter case is ignored. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let candidate = safeName(name);
    for (let copy = 2; taken.has(candidate.toLowerCase()); copy++) candidate = `${safeName(name)}_${copy}`;
    taken.add(candidate.toLowerCase());
    return candidate;
  });
}
