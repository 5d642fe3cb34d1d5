export const escaped = (words: string): string => words.replace(/\s+/g, ' ').replace(/[|<]/g, '\\$&');

export const table = (headings: readonly string[], rows: readonly (readonly string[])[]): string =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.map(escaped).join(' | ')} |`).join('\n');

/** A link to the section with this title in `page`, which is empty for the same page. */
export function linkTo(title: string, page = ''): string {
  const anchor = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
  return `[${title}](${page}#${anchor})`;
}
