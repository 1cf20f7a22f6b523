import type { FieldType } from '../../fields/field-types';
import { OTHER_ORDER_BITS } from './guess-fields';
import { Readings } from './readings';

/** The types that fill bytes `start` up to `end` of these payloads plausibly, the likeliest first. */
export function likelyTypes(payloads: Uint8Array[], start: number, end: number): FieldType[] {
  const slices = payloads.filter(({ length }) => length >= end).map((one) => one.slice(start, end));
  if (slices.length === 0 || end <= start) return [];
  return new Readings(slices, end - start)
    .at(0)
    .filter(({ size, cost }) => size === end - start && Number.isFinite(cost))
    .map(({ type, cost }) => ({ type, cost: cost + (type.endsWith('be') ? OTHER_ORDER_BITS : 0) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ type }) => type);
}
