import { tally } from '../evidence';
import { type Nature, type Order, type Reading, Readings } from './readings';

/** Fewer records show too little of how values behave. */
export const LEAST_RECORDS = 12;
export const MAX_GUESSED_BYTES = 2048;
/** Structs with both byte orders are rare. */
export const OTHER_ORDER_BITS = 1.5;

export interface FieldGuess extends Omit<Reading, 'cost'> {
  name: string;
}

const NAMES: Record<Nature, string> = {
  constant: 'constant',
  counter: 'counter',
  clock: 'clock',
  flags: 'flags',
  text: 'text',
  float: 'value',
  integer: 'value',
  noise: 'noise',
};

/** The fields of payloads of one id, in their order. None where all is noise, or nothing changes. */
export function guessFields(allPayloads: Uint8Array[]): FieldGuess[] {
  const size = Math.min(MAX_GUESSED_BYTES, commonSize(allPayloads));
  const payloads = allPayloads.filter(({ length }) => length >= size);
  if (payloads.length < LEAST_RECORDS) return [];
  const readings = new Readings(payloads, size);
  const choices = Array.from({ length: size }, (_, offset) => readings.at(offset));
  const [little, big] = [cheapest(choices, 'be'), cheapest(choices, 'le')];
  const { fields } = big.cost < little.cost ? big : little;
  if (fields.every(({ nature }) => nature === 'noise' || nature === 'constant')) return [];
  return fields
    .filter(
      ({ nature, offset, size }) => nature !== 'constant' || size > 1 || payloads[0][offset] !== 0,
    )
    .map(({ offset, size, type, nature }) => ({
      name: `${NAMES[nature]}${offset}`,
      offset,
      size,
      type,
      nature,
    }));
}

/** The size that nine in ten payloads reach. */
function commonSize(payloads: Uint8Array[]): number {
  let left = 0.1 * payloads.length;
  const sizes = tally(payloads.map(({ length }) => length)).sort(([a], [b]) => a - b);
  return sizes.find(([, count]) => (left -= count) < 0)?.[0] ?? 0;
}

/** The cheapest way to cover every byte with readings, given those that start at each. */
function cheapest(choices: Reading[][], unusual: Order): { cost: number; fields: Reading[] } {
  const costs = new Float64Array(choices.length + 1);
  const picks: Reading[] = [];
  for (let offset = choices.length - 1; offset >= 0; offset--) {
    costs[offset] = Infinity;
    for (const reading of choices[offset]) {
      const cost =
        reading.cost +
        (reading.type.endsWith(unusual) ? OTHER_ORDER_BITS : 0) +
        costs[offset + reading.size];
      if (cost < costs[offset]) [costs[offset], picks[offset]] = [cost, reading];
    }
  }
  const fields: Reading[] = [];
  for (let offset = 0; offset < choices.length; offset += picks[offset].size)
    fields.push(picks[offset]);
  return { cost: costs[0], fields };
}
