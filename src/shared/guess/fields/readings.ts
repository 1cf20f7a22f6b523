import type { NumberType } from '../../fields/field-types';
import { NUMBER_READERS } from '../../fields/number-readers';
import { isPrintable } from '../evidence';
import { exponentOf, forecastCost, median, scaledCost, stateCost } from './costs';

export type Order = 'le' | 'be';
export type Nature =
  'constant' | 'counter' | 'clock' | 'flags' | 'text' | 'float' | 'integer' | 'noise';

/** One way to read some bytes of every record. */
export interface Reading {
  offset: number;
  size: number;
  type: NumberType | 'text';
  nature: Nature;
  /** In bits for each record, with what is held against it. */
  cost: number;
}

const LEAST_TEXT_BYTES = 4;
/** A field costs this share of its first bits again, so that noise goes to the field that it borders. */
const FIELD_SHARE = 0.12;
const FIELD_BITS = 6;
/** What a wide, noisy number pays in all to learn its odds, and its lowest byte alone would not. */
const LEARNING_BITS = 100;
/** Settles a tie. */
const NUDGE = 0.01;

/** Records of one id, to be read by column. */
export class Readings {
  /** How often each byte differs from that of the record before. */
  private readonly changes: number[];
  private readonly isConstant: boolean[];

  constructor(
    private readonly payloads: Uint8Array[],
    readonly size: number,
  ) {
    this.changes = Array.from({ length: size }, (_, at) =>
      payloads.reduce(
        (sum, bytes, k) => sum + Number(k > 0 && bytes[at] !== payloads[k - 1][at]),
        0,
      ),
    );
    this.isConstant = this.changes.map((count) => count === 0);
  }

  /** The plausible readings that start at `offset`. */
  at(offset: number): Reading[] {
    const wide = (['le', 'be'] as const).flatMap((order) => [
      ...[2, 4, 8].map((size) => this.integer(offset, size, order)),
      ...[4, 8].map((size) => this.float(offset, size, order)),
    ]);
    return [this.integer(offset, 1, ''), ...wide, ...this.texts(offset)].flatMap((reading) => {
      if (!reading) return [];
      const { cost, size, type } = reading;
      const misaligned = type !== 'text' && offset % size !== 0 ? NUDGE / 2 : 0;
      return [
        {
          ...reading,
          cost: cost + FIELD_SHARE * Math.min(Math.max(cost, 0), FIELD_BITS) + NUDGE + misaligned,
        },
      ];
    });
  }

  values(offset: number, type: NumberType): Float64Array {
    const read = NUMBER_READERS[type];
    const values = new Float64Array(this.payloads.length);
    for (let k = 0; k < values.length; k++) values[k] = read(this.payloads[k], offset);
    return values;
  }

  /** The offsets of a number's bytes, the lowest first. */
  private digits(offset: number, size: number, order: string): number[] {
    return Array.from({ length: size }, (_, k) => offset + (order === 'be' ? size - 1 - k : k));
  }

  /** A number's lowest byte changes whenever its others do, but for luck. */
  private isLowestSlow([lowest, ...others]: number[]): boolean {
    return others.some((at) => this.changes[at] > 2 * this.changes[lowest]);
  }

  private integer(offset: number, size: number, order: Order | ''): Reading | undefined {
    if (offset + size > this.size) return undefined;
    const digits = this.digits(offset, size, order);
    const varying = digits.findLastIndex((at) => !this.isConstant[at]) + 1;
    if (varying === 0)
      return size === 1 ? { offset, size, type: 'u8', nature: 'constant', cost: 0 } : undefined;
    if (this.isLowestSlow(digits)) return undefined;
    const [unsigned, signed] = ['u', 'i'].map((sign) => `${sign}${8 * size}${order}` as NumberType);
    const [plain, twos] = [this.values(offset, unsigned), this.values(offset, signed)];
    const range = 2 ** (8 * size);
    const forecast = Math.min(
      8 * size,
      forecastCost(twos, () => 0, range),
    );
    const state = size === 1 ? stateCost(plain) : Infinity;
    const nature =
      forecast > 8 * size - 0.25 - (8 * size + 16) / plain.length
        ? 'noise'
        : (progressOf(plain, range) ?? (state < 0.8 * forecast ? 'flags' : 'integer'));
    const isSigned = nature === 'integer' && isNearerSigned(plain, twos, range);
    const top = digits.slice(varying).map((at) => this.payloads[0][at]);
    const doubt =
      size > 1
        ? widthDoubt(size, top, isSigned ? twos : plain, nature)
        : Number(nature === 'noise') * (LEARNING_BITS / plain.length);
    return {
      offset,
      size,
      type: isSigned ? signed : unsigned,
      nature,
      cost: Math.min(forecast, state) + doubt - (nature === 'counter' ? 5 * NUDGE : 0),
    };
  }

  private float(offset: number, size: number, order: Order): Reading | undefined {
    if (offset + size > this.size) return undefined;
    const digits = this.digits(offset, size, order);
    const type = `f${8 * size}${order}` as NumberType;
    const read = NUMBER_READERS[type];
    let odd = 0;
    for (const bytes of this.payloads) {
      const size = Math.abs(read(bytes, offset));
      if (size !== 0 && !(size > 1e-12 && size < 1e12) && ++odd > this.payloads.length / 50)
        return undefined;
    }
    const values = this.values(offset, type).map((value) => (Number.isFinite(value) ? value : 0));
    const usual = median(values.filter((value) => value !== 0).map(Math.abs));
    if (usual === undefined) return undefined;
    const isDate = size === 8 && isEpoch(usual);
    const oddness = isDate ? 0 : Math.max(0, Math.abs(Math.log10(usual) - 1) - 4);
    if (digits.every((at) => this.isConstant[at])) {
      // People type constants with few digits.
      const isRound = [3, 6].some(
        (count) =>
          (size === 4 ? Math.fround : Number)(Number(usual.toPrecision(count))) === usual &&
          (count === 3 || size === 8),
      );
      return isRound && oddness === 0
        ? { offset, size, type, nature: 'constant', cost: -NUDGE }
        : undefined;
    }
    // Whole numbers, and floats that were made doubles, end in zeros.
    const zeros = 8 * digits.findIndex((at) => !this.isConstant[at] || this.payloads[0][at] !== 0);
    const lowest = digits[zeros / 8];
    const isOftenZero = median(this.values(lowest, 'u8')) === 0;
    if (isOftenZero ? this.isConstant[lowest] : this.isLowestSlow(digits.slice(zeros / 8)))
      return undefined;
    const precision = (size === 4 ? 23 : 52) - zeros;
    const finest = finestDigit(values);
    const grain = (k: number) => Math.max(finest, exponentOf(values[k]) - precision);
    const asWhole = this.values(offset, `i${8 * size}${order}` as NumberType);
    const cost = Math.min(
      8 * size,
      forecastCost(values, grain),
      scaledCost(values, 2 ** (exponentOf(usual) - precision)),
      size === 4 ? forecastCost(asWhole, () => 0) : Infinity,
    );
    const nature = progressOf(values, Infinity) ? 'clock' : 'float';
    const doubt = isDate && nature === 'clock' ? -1 : zeros > 0 && size === 8 ? 0.2 : 0;
    return {
      offset,
      size,
      type,
      nature,
      cost: cost - Math.min(0.6, cost / 4) + 0.4 * oddness + doubt,
    };
  }

  /** Runs of letters that zeros may end. */
  private texts(offset: number): Reading[] {
    const { payloads } = this;
    const readings: Reading[] = [];
    const ended = payloads.map(() => false);
    const hashes = new Int32Array(payloads.length);
    let [letters, filled] = [0, 0];
    for (let at = offset; at < this.size; at++) {
      const fits = payloads.every((bytes, k) =>
        bytes[at] === 0 ? (ended[k] = true) : !ended[k] && isPrintable(bytes[at]),
      );
      if (
        !fits ||
        (at === offset && payloads.filter((bytes) => bytes[at] === 0).length > payloads.length / 2)
      )
        break;
      const column = payloads.map((bytes) => bytes[at]);
      filled += column.filter((byte) => byte !== 0).length;
      letters += column.filter((byte) => /[\w .,:-]/.test(String.fromCharCode(byte))).length;
      column.forEach((byte, k) => (hashes[k] = Math.imul(hashes[k], 257) + byte));
      const size = at + 1 - offset;
      const isText = filled >= (LEAST_TEXT_BYTES - 0.5) * payloads.length && letters > 0.9 * filled;
      if (isText)
        readings.push({
          offset,
          size,
          type: 'text',
          nature: 'text',
          cost: stateCost(hashes) - 0.2,
        });
    }
    return readings;
  }
}

/** A counter steps by one, and a clock by more. */
function progressOf(values: Float64Array, range: number): Nature | undefined {
  const steps = values
    .slice(1)
    .map((value, k) => value - values[k] + (value < values[k] - range / 2 ? range : 0));
  const share = (test: (step: number) => boolean) => steps.filter(test).length / steps.length;
  if (share((step) => step === 1) > 0.9) return 'counter';
  return share((step) => step < 0) < 0.01 && share((step) => step > 0) > 0.5 ? 'clock' : undefined;
}

/** Whether the values lie closer together, or else closer to zero, with a sign. */
function isNearerSigned(plain: Float64Array, twos: Float64Array, range: number): boolean {
  const travel = (values: Float64Array) =>
    values.reduce((sum, value, k) => sum + (k > 0 ? Math.abs(value - values[k - 1]) : 0), 0);
  const [without, withSign] = [travel(plain), travel(twos)];
  return Math.abs(without - withSign) > range / 4
    ? withSign < without
    : median(plain) > (range > 2 ** 16 ? 0.5 : 0.88) * range;
}

const isEpoch = (value: number): boolean =>
  [1, 1e3, 1e6, 1e9].some((unit) => value > 1e9 * unit && value < 4e9 * unit);

/** What is held against a number whose highest bytes, `top`, never change: they may be another field. */
function widthDoubt(size: number, top: number[], values: Float64Array, nature: Nature): number {
  const advances = nature === 'clock' || nature === 'counter';
  if (size > 2 && advances && isEpoch(values[0])) return size === 8 ? -0.5 : 0;
  const isSign = top.length > 0 && top.every((byte) => byte === (values[0] < 0 ? 0xff : 0));
  if (size === 8) return !isSign ? Infinity : advances ? 0.3 : 1;
  if (top.length < size / 2 || isSign) return 0;
  // A clock of 16 bits would soon start again, so few are made.
  if (size === 4 && top.length === 2 && nature === 'clock') return -2 * NUDGE;
  if (size === 2 && nature === 'integer') return 0;
  return size === 4 && [0, 0xff].includes(top[top.length - 1]) ? 0 : 0.1;
}

/** The exponent of the lowest bit that any value has set. */
function finestDigit(values: Float64Array): number {
  let exponent = 60;
  for (const value of values) {
    while (exponent > -80 && !Number.isInteger(value / 2 ** exponent)) exponent--;
  }
  return exponent;
}
