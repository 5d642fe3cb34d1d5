/** A number for people to read, to `digits` significant figures. */
export function formatNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  return isPlain ? String(rounded) : rounded.toExponential();
}

/** An upper bound to two figures. It is rounded down, so that a user who types it meets the bound. */
export function formatBound(value: number): string {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return formatNumber(value > 0 ? unit * Math.floor(value / unit + 1e-6) : value, 2);
}

export const formatPoint = (point: readonly number[]): string =>
  `[${point.map((part) => formatNumber(Math.round(part * 1e9) / 1e9, Math.abs(part) < 100 ? 4 : 7)).join(', ')}]`;

/** `16,000 particles`, `1 wall`. */
export const formatCount = (count: number, noun: string): string =>
  `${String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${formatNumber(bytes / 1024 ** power, 3)} ${['B', 'KiB', 'MiB', 'GiB', 'TiB'][power]}`;
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  if (seconds < 9.95) return `${seconds.toFixed(1)} s`;
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

/** Keeps a name from moving the cursor or changing the colours of a terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

/** Rows as aligned columns, indented by two spaces. */
export function formatColumns(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd())
    .join('\n');
}

/** A label and its text, in the report of `check` or at the end of a run. */
export type Fact = readonly [label: string, text: string];
