import { LogdeckError } from '../../../shared/errors';

/** Reads a whole number of 32 bits, decimal or with `0x`. */
export function parseWhole(text: string): number {
  const value = /^([-+]?\d+|0x[\da-f]+)$/i.test(text.trim()) ? Number(text) : NaN;
  if ((value | 0) === value) return value;
  throw new LogdeckError('usage', `"${text}" is not a whole number of up to 32 bits.`);
}
