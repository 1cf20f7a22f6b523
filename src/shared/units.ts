import { LogdeckError } from './errors';

/** By hand, since starting `Intl` takes a tenth of a short command's time. */
export function formatCount(count: number): string {
  return String(count).replace(/(?<=^-?\d+)(?=(\d{3})+(\.|$))/g, ',');
}

/** `1 record`, `1,204 records`. */
export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Three significant digits, or the whole number where that is longer. */
function roughly(value: number): string {
  return Math.abs(value) >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
}

function scaled(value: number, units: [size: number, name: string][]): string {
  const [size, name] = units.findLast(([size]) => Math.abs(value) >= size * 0.9995) ?? units[0];
  return `${roughly(value / size)} ${name}`;
}

function thousands(first: number, ...names: string[]): [number, string][] {
  return names.map((name, power) => [first * 1000 ** power, name]);
}

const SIZES = thousands(1, 'B', 'kB', 'MB', 'GB', 'TB');
const RATES = thousands(1, 'Hz', 'kHz', 'MHz', 'GHz');
const DURATIONS = thousands(1e-9, 'ns', 'µs', 'ms', 's').concat([
  [60, 'min'],
  [3600, 'h'],
  [86_400, 'd'],
]);

export const formatSize = (bytes: number): string => scaled(bytes, SIZES);
export const formatRate = (hertz: number): string => scaled(hertz, RATES);
export const formatDuration = (seconds: number): string =>
  seconds === 0 ? '0 s' : scaled(seconds, DURATIONS);

/** Reads a number of bytes, with a decimal (`64MB`) or binary (`1GiB`) unit or none. */
export function parseSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i?))?b?$/i.exec(text.trim());
  if (!match) {
    throw new LogdeckError('usage', `"${text}" is not a size.`, 'Write 4096, 64MB or 1GiB.');
  }
  const [, amount, prefix, binary] = match;
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
}
