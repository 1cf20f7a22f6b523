import { MAX_PAYLOAD_BYTES } from '../../limits';
import { formatCount } from '../../units';
import type { Field } from '../struct/field';
import type { Attributes } from './c-attributes';
import { cError, type CToken } from './c-tokens';
import { type CType, integerType } from './c-types';

/** More fields than these would not fit a profile. */
const MAX_FIELDS = 20_000;

export interface Member extends Attributes {
  at: CToken;
  /** None for padding bits, and for a struct or union whose members count as this one's. */
  name?: string;
  type: CType;
  /** Outermost first; 0 for `[]`. */
  dimensions: number[];
  width?: number;
}

export interface Aggregate extends Attributes {
  at: CToken;
  isUnion: boolean;
  members: Member[];
}

const roundUp = (value: number, step: number) => Math.ceil(value / step) * step;
const product = (values: number[]) => values.reduce((a, b) => a * b, 1);

/** Places the members of a struct or union by the System V rules, which GCC and Clang follow. */
export function layOut({ at, isUnion, members, packed, aligned = 1 }: Aggregate): CType {
  const { pack = Infinity } = at;
  let [bits, align] = [0, aligned];
  const places = members.map((member) => {
    const { type, width, name, dimensions } = member;
    if (Number.isNaN(type.size)) {
      throw cError(
        member.at,
        `The type of ${name} is not defined.`,
        'Paste its declaration too, above this.',
      );
    }
    const isPacked = packed || member.packed;
    const own = Math.min(pack, Math.max(isPacked ? 1 : type.align, member.aligned ?? 1));
    let start = isUnion ? 0 : bits;
    if (width === undefined) start = roundUp(start, own * 8);
    else {
      const straddles = (start % (type.align * 8)) + width > type.size * 8;
      const moves = width === 0 || (straddles && !isPacked && pack === Infinity);
      if (moves) start = roundUp(start, type.align * 8);
    }
    if (width === undefined) align = Math.max(align, own);
    else if (name) align = Math.max(align, pack === Infinity ? own : Math.min(pack, type.align));
    bits = Math.max(bits, start + (width ?? type.size * product(dimensions) * 8));
    return start;
  });
  const size = roundUp(Math.ceil(bits / 8), align);
  const weight = members.reduce((sum, { type }) => sum + type.weight, 1);
  if (size > MAX_PAYLOAD_BYTES) throw cError(at, 'This is larger than a record can be.');
  if (weight > MAX_FIELDS) throw cError(at, `This has over ${formatCount(MAX_FIELDS)} fields.`);
  const fields = members.flatMap((member, i) => fieldsOf(member, places[i], size));
  return { size, align, weight, shape: size > 0 ? { size, fields } : { fields } };
}

function fieldsOf(member: Member, bit: number, room: number): Field[] {
  const { name, type, dimensions, width } = member;
  const { shape, isChar } = type;
  const offset = Math.floor(bit / 8);
  if (shape.fields?.length === 0) return [];
  if (!name) {
    return (shape.fields ?? []).map((field) => ({
      ...field,
      offset: offset + (field.offset ?? 0),
    }));
  }
  if (width !== undefined) return [{ name, ...bitField(member, bit, width, room) }];
  if (dimensions.length === 0) return [{ name, offset, ...shape }];
  const countOf = (sizes: number[]) => product(sizes) || 'rest';
  if (!isChar) return [{ name, offset, count: countOf(dimensions), ...shape }];
  if (dimensions.length === 1) return [{ name, offset, type: 'text', count: countOf(dimensions) }];
  const count = countOf(dimensions.slice(0, -1));
  return [{ name, offset, type: 'text', size: dimensions.at(-1), count }];
}

/** Takes the bits from the narrowest integer that covers them and lies within the struct. */
function bitField({ at, type: { shape } }: Member, bit: number, width: number, room: number) {
  const covered = Math.ceil(((bit % 8) + width) / 8);
  const size = covered > 4 ? 8 : covered;
  const offset = Math.min(Math.floor(bit / 8), room - size);
  if (covered > 8 || offset < 0) throw cError(at, 'No integer type covers this bit field.');
  // An enum with no negative values is unsigned in a bit field.
  const signed = shape.enum
    ? Object.keys(shape.enum).some((value) => value.startsWith('-'))
    : Boolean(shape.type?.startsWith('i'));
  const type = shape.type === 'bool' ? 'bool' : integerType(signed, size);
  const bits: Field['bits'] = [bit - offset * 8, width];
  return { offset, ...shape, type, bits } satisfies Omit<Field, 'name'>;
}
