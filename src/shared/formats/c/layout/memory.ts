import type { Field } from '../../struct/field';
import { attempt, Fault, fault, MISSING_TIP, type Place, remark } from '../model/remark';
import type { Target } from '../model/targets';
import {
  type ArrayType,
  type CType,
  holderOf,
  integerType,
  isSigned,
  type Member,
  product,
  type RecordType,
  unqualified,
} from '../model/types';
import { Placer, roundUp } from './placer';
import {
  enumForm,
  type Form,
  group,
  isEmpty,
  leaf,
  repeated,
  type Shape,
  withDistinctNames,
  withUnit,
} from './shape';

/** A value as it lies in memory. */
export interface Image extends Form {
  size: number;
  align: number;
  /** Of a class that is no plain C struct: where its data ends, and a derived class's may begin. */
  dataSize?: number;
  /** Whether `packed` on a struct that holds it applies to it. */
  resistsPacking?: boolean;
  /** The empty classes at its first byte, which may not share that with others of their type. */
  empties?: RecordType[];
}

const images = new WeakMap<RecordType, Image | Fault>();

/** Throws a fault if the type has no image that is certain. `at` is where it is used. */
export function imageOf(type: CType, at: Place, target: Target): Image {
  switch (type.kind) {
    case 'unknown':
      throw new Fault(type.fault);
    case 'scalar': {
      const { size, align, role } = type;
      if (type.type !== 'bytes') {
        return {
          ...leaf({ type: type.type }),
          size,
          align,
          dataSize: role === 'reference' ? size : undefined,
        };
      }
      const warning = remark(at, 'A profile has no type for long double, so it is given as bytes.');
      return { ...leaf({ type: 'bytes', size }, size, [warning]), size, align };
    }
    case 'enum': {
      const { size, align } = type.holder;
      return { ...enumForm(type, { type: type.holder.type }, size), size, align };
    }
    case 'realigned':
      return { ...imageOf(type.of, at, target), align: type.align };
    case 'array': {
      const element = imageOf(type.of, at, target);
      const resistsPacking = type.isWrapped
        ? element.dataSize !== undefined
        : element.resistsPacking;
      return {
        ...element,
        ...arrayForm(type, element, at),
        resistsPacking,
        size: element.size * product(type.dimensions),
      };
    }
    case 'record':
      return recordImage(type, at, target);
    default:
      throw fault(at, `A ${type.name} keeps its data elsewhere, so this has no memory image.`);
  }
}

/** Arrays of `char` are text, and other arrays of several dimensions are flat. */
export function arrayForm({ of, dimensions }: ArrayType, element: Form, at: Place): Form {
  const countOf = (sizes: number[]) => product(sizes) || 'rest';
  if (of.kind !== 'scalar' || of.role !== 'char') return repeated(at, element, countOf(dimensions));
  const length = dimensions[dimensions.length - 1];
  const text = group(at, { type: 'text', count: length || 'rest' }, length || undefined, []);
  return dimensions.length === 1 ? text : repeated(at, text, countOf(dimensions.slice(0, -1)));
}

function recordImage(record: RecordType, at: Place, target: Target): Image {
  const why = record.fault ?? record.memoryFault;
  if (why) throw new Fault(why);
  if (!record.isComplete) throw fault(at, `${record.names[0]} is not defined.`, MISSING_TIP);
  const image = images.get(record) ?? attempt(() => layOut(record, target));
  images.set(record, image);
  if (image instanceof Fault) throw image;
  return image;
}

/** Lays out a class as the Itanium ABI does, which GCC follows on every target. */
function layOut(record: RecordType, target: Target): Image {
  const { at, bases, members, isUnion, pack } = record;
  const placer = new Placer(target.bitFields, isUnion, pack);
  const warnings = [...record.warnings];
  const empties: RecordType[] = [];
  /** The first byte that an image may take, so that no two empty classes of one type coincide. */
  const leastFor = (image: Image) =>
    Number(!isUnion && Boolean(image.empties?.some((type) => empties.includes(type))));
  let reach = 0;
  const placed: { image: Image; bit: number; member?: Member; owner?: string }[] = [];

  for (const { at, type } of bases) {
    const image = imageOf(type, at, target);
    const isHollow = image.dataSize === 0 || image.empties?.includes(type);
    if (isHollow && leastFor(image)) throw fault(at, 'An empty class is its base twice over.');
    if (isHollow)
      placer.align = Math.max(
        placer.align,
        Math.min(image.align, pack ?? Infinity),
        type.aligned ? image.align : 1,
      );
    const bit = isHollow
      ? 0
      : placer.place({ ...image, size: image.dataSize ?? image.size }, leastFor(image));
    if (bit === 0) empties.push(...(image.empties ?? []));
    reach = Math.max(reach, isHollow ? image.size : 0);
    placed.push({ image, bit, owner: unqualified(type.names[0] ?? 'base') });
  }
  let isPacked = record.packed;
  for (const member of members) {
    const image = imageOf(member.type, member.at, target);
    if (image.resistsPacking) isPacked = false;
    const { name, width, aligned } = member;
    const item = {
      ...image,
      aligned,
      isPacked: member.packed || (record.packed && !image.resistsPacking),
    };
    const bit =
      width === undefined
        ? placer.place(item, leastFor(image))
        : placer.placeBits({ ...item, width, isNamed: Boolean(name) });
    if (bit === 0) empties.push(...(image.empties ?? []));
    placed.push({ image, bit, member });
  }

  const used = Math.max(reach, Math.ceil(placer.end / 8));
  const align = Math.max(placer.align, record.aligned ?? 1);
  const isHollow = placer.end === 0 && members.every(({ width }) => width === 0);
  const size = roundUp(isHollow ? Math.max(used, 1) : used, align);
  const isPlain =
    !record.hasBehaviour &&
    bases.length === 0 &&
    placed.every(({ image, member }) => image.dataSize === undefined && member?.isPublic);
  const reuses = placed.some(
    ({ image, bit, member }, k) =>
      !member &&
      !isEmpty(image) &&
      placed[k + 1]?.bit < bit + image.size * 8 &&
      !isEmpty(placed[k + 1].image),
  );
  if (reuses && target.keepsPadding) {
    warnings.push(
      remark(at, `It is taken to use its base's padding; with ${target.keepsPadding} it may not.`),
    );
  }
  const fields = withDistinctNames(
    placed.flatMap(({ image, bit, member, owner }) =>
      fieldsOf(image, bit, size, member).map((field) => ({ field, owner })),
    ),
  ).map(({ field }) => field);
  const parts = placed.map(({ image, member }) =>
    member?.name ? image : { ...image, depth: image.depth - 1 },
  );
  // A group of fixed size would cut off an array that runs to the payload's end.
  const isOpen = size === 0 || fields.at(-1)?.count === 'rest';
  return {
    ...group(at, isOpen ? { fields } : { size, fields }, size, parts, warnings),
    size,
    align,
    dataSize: isPlain ? undefined : used,
    resistsPacking: !isPlain && !isPacked,
    empties: [...new Set(isHollow ? [record, ...empties] : empties)],
  };
}

function fieldsOf(image: Image, bit: number, room: number, member?: Member): Field[] {
  const offset = Math.floor(bit / 8);
  if (isEmpty(image)) return [];
  if (!member?.name) {
    return (image.shape.fields ?? []).map((field) => ({
      ...field,
      offset: offset + (field.offset ?? 0),
    }));
  }
  const { name, width, unit } = member;
  const shape =
    width === undefined
      ? { offset, ...image.shape }
      : bitField(member, image.shape, bit, width, room);
  return [{ name, ...withUnit(shape, unit) }];
}

/** Takes the bits from the narrowest integer that covers them and lies within the struct. */
function bitField(
  { at, type }: Member,
  shape: Shape,
  bit: number,
  width: number,
  room: number,
): Shape {
  const covered = Math.ceil(((bit % 8) + width) / 8);
  const size = covered > 4 ? 8 : covered;
  const offset = Math.min(Math.floor(bit / 8), room - size);
  if (width === 0 || covered > 8 || offset < 0)
    throw fault(at, 'No integer type covers this bit field.');
  // An enum with no stated type and no negative values is unsigned in a bit field.
  const signed =
    type.kind === 'enum' && !type.isFixed
      ? type.values.some(([, value]) => value < 0)
      : isSigned(holderOf(type)!);
  const isFlag = shape.type === 'bool';
  const bits: Field['bits'] = [bit - offset * 8, isFlag ? 1 : width];
  return { offset, ...shape, type: isFlag ? 'bool' : integerType(signed, size), bits };
}
