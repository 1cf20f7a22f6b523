import type { Element } from './dialect-files';

export interface DialectEnum {
  /** By value, in decimal. */
  labels: Record<string, string>;
  isBitmask: boolean;
}

/** The enums by name. A dialect may add entries to an enum of one that it includes. */
export function readEnums(elements: Element[]): Map<string, DialectEnum> {
  const enums = new Map<string, DialectEnum & { highest: bigint }>();
  for (const { attributes, children } of elements) {
    const { name = '', bitmask } = attributes;
    const known = enums.get(name) ?? { labels: {}, isBitmask: false, highest: 0n };
    enums.set(name, known);
    known.isBitmask ||= bitmask === 'true';
    for (const entry of children.filter(({ tag }) => tag === 'entry')) {
      const { name: entryName, value: written } = entry.attributes;
      // As MAVLink's own generator numbers an entry that has no value.
      const value = written === undefined ? known.highest + 1n : integerOf(written.trim());
      if (!entryName) entry.refuse('An entry needs a name.');
      else if (value === undefined) entry.refuse(`${entryName} needs a whole number as its value.`);
      else {
        known.labels[`${value}`] = labelOf(entryName, name);
        if (value > known.highest) known.highest = value;
      }
    }
  }
  return enums;
}

function integerOf(text: string): bigint | undefined {
  const power = /^2\s*\*\*\s*(\d\d?)$/.exec(text);
  if (power) return 1n << BigInt(power[1]);
  return /^(-?\d{1,20}|0x[\da-f]{1,16}|0b[01]{1,64})$/i.test(text) ? BigInt(text) : undefined;
}

/** `MAV_TYPE_QUADROTOR` of `MAV_TYPE` is `QUADROTOR`. No label may be taken for a number. */
function labelOf(entry: string, enumName: string): string {
  const rest = entry.startsWith(`${enumName}_`) ? entry.slice(enumName.length + 1) : entry;
  return Number.isNaN(Number(rest)) ? rest : entry;
}
