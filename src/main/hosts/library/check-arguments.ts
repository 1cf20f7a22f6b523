// A script need not be typed, and the engine trusts its types.

import { isUint8Array } from 'node:util/types';
import type { ZodType } from 'zod';
import type { CaptureOutput } from '../../../shared/capture/capture-config';
import { LogdeckError } from '../../../shared/errors';

/** A string, or an array of wider numbers, would be copied as other bytes without a word. */
export function checkBytes(value: unknown, what: string): void {
  if (isUint8Array(value)) return;
  throw new LogdeckError(
    'usage',
    `${what} must be a Uint8Array or a Buffer.`,
    'For text, give Buffer.from(text).',
  );
}

/** A number would be taken for nanoseconds in some places, and fail in others. */
export function checkTimes(times: Record<string, unknown>): void {
  for (const name in times) {
    if (times[name] === undefined || typeof times[name] === 'bigint') continue;
    throw new LogdeckError(
      'usage',
      `"${name}" must be a bigint of nanoseconds.`,
      "Give a time such as parseTime('1.5s').",
    );
  }
}

export function checkLogOutput(output: CaptureOutput, userHeader: unknown): void {
  if (userHeader !== undefined) checkBytes(userHeader, 'A user header');
  if ('dir' in output) checkTimes({ 'split.time': output.split?.time });
  else if (!output.file)
    throw new LogdeckError('usage', 'Say where to write: { file } or { dir }.');
}

export function checked<T>(name: string, schema: ZodType<T>, value: T): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new LogdeckError('usage', `${[name, ...path].join('.')}: ${message}.`);
}

/** Two numbers from 0, of which the second is not less, and may be Infinity. */
export function checkRange(
  range: readonly [number, number] | undefined,
  name: string,
): [from: number, to: number] | undefined {
  if (range === undefined) return undefined;
  const [from, to] = Array.isArray(range) ? range : [NaN, NaN];
  if (Number.isInteger(from) && from >= 0 && Math.floor(to) === to && to >= from) return [from, to];
  throw new LogdeckError('usage', `"${name}" must be two rising whole numbers, such as [0, 100].`);
}
